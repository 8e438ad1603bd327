using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Units;
using Tutor.Rendering.Feedback;

namespace Tutor.App.Cli;

/// <summary>
/// A cold run is mostly the loading and compiling of code, so another core starts up the libraries that grading needs,
/// in the order in which it comes to them, while this one reads the task.
/// </summary>
internal static class WarmUp
{
    /// <param name="settings">
    /// Read here if this thread comes to them first. A fault is kept for their next reader.
    /// </param>
    public static void Start(Language language, Lazy<IConfiguration> settings) =>
        new Thread(() => Run(language, settings)) { IsBackground = true }.Start();

    private static void Run(Language language, Lazy<IConfiguration> settings)
    {
        try
        {
            new Library(_ => null, []).DefineCommon("f", "x", "max(-x[1] * 2 m for r in t if r.a == 'b')^2");
            _ = settings.Value;
            _ = Wordings.Preview(Wordings.All[0], "{{ if label }}*{{ label }}* $x_1$.{{ end }}", language).Plain;
            _ = AnswerReader.Read("1,5 kN", Unit.One);
        }
        catch (Exception problem) when (problem is BadInputException or IOException or UnauthorizedAccessException)
        {
            // Faulty settings are reported by the command.
        }
    }
}
