using Tutor.Formulas;
using Tutor.Formulas.Binding;

namespace Tutor.Engine.Adapting;

/// <summary>
/// The functions by which a rubric says where the customary overstress applies. Unless a teacher allows it, each is its
/// argument, and is typeset so.
/// </summary>
internal static class Overstress
{
    public static void Define(Library library, double share)
    {
        var factor = Numbers.Plain(Numbers.Clean(1 + share));
        library.DefineCommon("with_overstress", "x", share == 0 ? "x" : $"{factor} * x");
        library.DefineCommon("less_overstress", "x", share == 0 ? "x" : $"x / {factor}");
        library.DefineCommon("less_overstress_sqrt", "x", share == 0 ? "x" : $"x / sqrt({factor})");
        library.DefineCommon("less_overstress_cbrt", "x", share == 0 ? "x" : $"x / cbrt({factor})");
    }
}
