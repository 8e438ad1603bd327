using System.Globalization;
using Tutor.Formulas;

namespace Tutor.App;

internal static class Settings
{
    private const string FileName = "appsettings.json";
    private const string ToleranceKey = "Grading:Tolerance";

    /// <summary>The file beside the program, then the one in <paramref name="folder"/>, then TUTOR_ variables; the later wins.</summary>
    public static IConfiguration Read(string folder)
    {
        try
        {
            return new ConfigurationBuilder()
                .AddJsonFile(Path.Combine(AppContext.BaseDirectory, FileName), optional: true)
                .AddJsonFile(Path.Combine(folder, FileName), optional: true)
                .AddEnvironmentVariables("TUTOR_")
                .Build();
        }
        catch (InvalidDataException failure)
        {
            var cause = $"{failure.Message} {failure.GetBaseException().Message}";
            throw new BadInputException($"Ошибка в настройках: {cause}", $"The settings cannot be read: {cause}");
        }
    }

    public static double Tolerance(IConfiguration settings) => settings[ToleranceKey] switch
    {
        null => Engine.Grading.Tolerance.Default,
        var text when double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var share) && share is >= 0 and <= 0.5 => share,
        _ => throw new BadInputException($"Настройка {ToleranceKey} — доля от 0 до 0.5, например 0.02.", $"The setting {ToleranceKey} is a share from 0 to 0.5, such as 0.02."),
    };
}
