using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Sheets;

/// <summary>A measure of a variant and the range, in its unit, that real structures keep it in.</summary>
internal sealed record PlausibleRange(Text Label, Expr Formula, Unit Unit, double From, double To);
