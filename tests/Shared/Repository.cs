namespace Tutor.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Tutor.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("Tutor.sln is not above the test assembly.");
        }

        return folder.FullName;
    }
}
