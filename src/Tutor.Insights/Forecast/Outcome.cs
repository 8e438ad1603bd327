namespace Tutor.Insights.Forecast;

/// <summary>One answer of one student. In a log, each student's outcomes stand in time order.</summary>
public sealed record Outcome(string Student, string Item, string Skill, bool Correct);
