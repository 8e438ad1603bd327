using System.Globalization;
using Tutor.Formulas;

namespace Tutor.App;

/// <summary>The framework reads a list where a value belongs, or the reverse, as a setting that was left out.</summary>
internal static class SettingShapes
{
    private static readonly string[] Values = ["Urls", "PublicAddress", "StudentSchemes"];
    private static readonly string[] Lists = ["TrustedProxies", "Demo:FinishedTasks", "Demo:CurrentTasks"];
    private static readonly string[] FlatGroups =
    [
        "ConnectionStrings",
        "Backups",
        "Certificate",
        "Limits",
        "Grading",
        "Logging:LogLevel",
    ];
    private static readonly string[] Groups = ["Demo", "Kestrel", "Logging", .. FlatGroups];

    public static void Check(IConfiguration settings)
    {
        Require(
            Groups.Select(settings.GetSection),
            IsGroup,
            "группа настроек в фигурных скобках: {…}",
            "a group of settings in braces: {…}"
        );
        Require(
            Lists.Select(settings.GetSection),
            IsList,
            "список в квадратных скобках: [\"…\"]",
            "a list in brackets: [\"…\"]"
        );
        Require(
            Values.Select(settings.GetSection).Concat(FlatGroups.SelectMany(MembersOf)),
            IsValue,
            "одно значение, без скобок",
            "a single value, without brackets"
        );
        Require(MembersOf("Limits"), IsWhole, "целое число от 1", "a whole number from 1");
        Require([settings.GetSection("StudentSchemes")], IsFlag, "true или false", "true or false");
        var levels = string.Join(", ", Enum.GetNames<LogLevel>());
        Require(MembersOf("Logging:LogLevel"), IsLevel, $"одно из слов {levels}", $"one of {levels}");

        IEnumerable<IConfigurationSection> MembersOf(string group) => settings.GetSection(group).GetChildren();
    }

    private static bool IsValue(IConfigurationSection setting) => !setting.GetChildren().Any();

    private static bool IsGroup(IConfigurationSection setting) =>
        string.IsNullOrEmpty(setting.Value) && !setting.GetChildren().Any(IsNumbered);

    private static bool IsList(IConfigurationSection setting) =>
        string.IsNullOrEmpty(setting.Value) && setting.GetChildren().All(item => IsNumbered(item) && IsValue(item));

    private static bool IsNumbered(IConfigurationSection setting) => setting.Key.All(char.IsAsciiDigit);

    private static bool IsWhole(IConfigurationSection setting) =>
        setting.Value is null
        || (int.TryParse(setting.Value, CultureInfo.InvariantCulture, out var number) && number > 0);

    private static bool IsFlag(IConfigurationSection setting) =>
        setting.Value is null || bool.TryParse(setting.Value, out _);

    private static bool IsLevel(IConfigurationSection setting) =>
        string.IsNullOrEmpty(setting.Value) || Enum.TryParse<LogLevel>(setting.Value, ignoreCase: true, out _);

    private static void Require(
        IEnumerable<IConfigurationSection> settings,
        Func<IConfigurationSection, bool> fits,
        string ru,
        string en
    )
    {
        if (settings.FirstOrDefault(setting => !fits(setting)) is { Path: var name })
        {
            throw new BadInputException($"Настройка {name} — {ru}.", $"The setting {name} is {en}.");
        }
    }
}
