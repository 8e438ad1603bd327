using System.Globalization;
using Tutor.Formulas;

namespace Tutor.App;

internal static class Settings
{
    private const string FileName = "appsettings.json";

    /// <summary>
    /// The file beside the program, then the one in <paramref name="folder"/>, then TUTOR_ variables; the later wins.
    /// </summary>
    public static IConfiguration Read(string folder)
    {
        try
        {
            var settings = new ConfigurationBuilder()
                .AddJsonFile(Path.Combine(AppContext.BaseDirectory, FileName), optional: true)
                .AddJsonFile(Path.Combine(folder, FileName), optional: true)
                .AddEnvironmentVariables("TUTOR_")
                .Build();
            SettingShapes.Check(settings);
            return settings;
        }
        catch (InvalidDataException failure)
        {
            var cause = $"{failure.Message} {failure.GetBaseException().Message}";
            throw new BadInputException($"Ошибка в настройках: {cause}", $"The settings cannot be read: {cause}");
        }
    }

    public static double Tolerance(IConfiguration settings) =>
        Number(settings, "Grading:Tolerance", Engine.Grading.Tolerance.Default, 0, 0.5);

    public static int Count(IConfiguration settings, string key, int fallback, int most = int.MaxValue) =>
        (int)Number(settings, key, fallback, 1, most);

    public static double Number(IConfiguration settings, string key, double fallback, double least, double most) =>
        settings[key] switch
        {
            null => fallback,
            var text
                when double.TryParse(
                    text.Replace(',', '.'),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out var number
                )
                    && number >= least
                    && number <= most => number,
            _ => throw new BadInputException(
                $"Настройка {key} — число от {Numbers.Plain(least)} до {Numbers.Plain(most)}.",
                $"The setting {key} is a number from {Numbers.Plain(least)} to {Numbers.Plain(most)}."
            ),
        };
}
