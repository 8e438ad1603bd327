namespace Tutor.App.Web;

internal static class Downloads
{
    private const int MaxName = 100;

    /// <summary>A name that any file system takes, whatever people have typed into its words.</summary>
    public static string FileName(string words, string extension) =>
        $"{string.Concat(words.Take(MaxName).Select(sign => char.IsLetterOrDigit(sign) ? sign : '-'))}.{extension}";
}
