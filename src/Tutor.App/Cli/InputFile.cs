using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class InputFile
{
    /// <summary>Reads a file named on the command line, or standard input for <c>-</c>. A complaint about it starts with its name.</summary>
    public static T Read<T>(Invocation invocation, string path, Func<byte[], T> read, int maxBytes = FileLimits.MaxBytes)
    {
        try
        {
            return read(Bytes(invocation, path, maxBytes));
        }
        catch (BadInputException problem)
        {
            throw new BadInputException(problem.Reason.Map(reason => $"{path}: {reason}"));
        }
    }

    private static byte[] Bytes(Invocation invocation, string path, int maxBytes)
    {
        try
        {
            // The file may well be open in Excel.
            using var stream = path == "-" ? invocation.Terminal.OpenInput() : File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return FileLimits.ReadAll(stream, maxBytes);
        }
        catch (Exception problem) when (problem is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new BadInputException("Файл не найден.", "The file is not found.");
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw Directory.Exists(path)
                ? new BadInputException("Это папка, а не файл.", "This is a folder, not a file.")
                : new BadInputException($"Файл не читается: {problem.Message}", $"The file cannot be read: {problem.Message}");
        }
    }
}
