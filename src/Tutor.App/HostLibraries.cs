using System.Runtime.InteropServices;

namespace Tutor.App;

/// <summary>
/// Windows and macOS come with ICU; a bare Linux does not. The runtime would abort at the first use of a culture, and
/// without ICU it would not see that two spellings of "й" in a name are the same.
/// </summary>
internal static class HostLibraries
{
    private const string Invariant = "System.Globalization.Invariant";

    /// <summary>Must run before anything uses a culture. Null where nothing is missing.</summary>
    public static string? Complaint()
    {
        var isWaived =
            Environment.GetEnvironmentVariable("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT") is "1" or "true" or "True";
        if (!OperatingSystem.IsLinux() || isWaived || HasIcu())
        {
            return null;
        }

        AppContext.SetSwitch(Invariant, true);
        return "Tutor needs the ICU library, which is not installed: apt install libicu-dev, or dnf install libicu.\n"
            + "Для Tutor нужна библиотека ICU, а она не установлена: apt install libicu-dev или dnf install libicu.";
    }

    // An unsigned number is written without a culture.
    private static bool HasIcu() =>
        Enumerable
            .Range(60, 60)
            .Select(version => "libicuuc.so." + ((uint)version).ToString(provider: null))
            .Append("libicuuc.so")
            .Any(name => NativeLibrary.TryLoad(name, out _));
}
