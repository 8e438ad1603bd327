using Tutor.Classroom.People;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>A student who would not get what the printed manual gives them. It is shown before issuing.</summary>
/// <param name="IsLeftOut">Whether they would get no variant at all.</param>
public sealed record DealNote(TaskSummary Task, Student Student, Text What, bool IsLeftOut = false);
