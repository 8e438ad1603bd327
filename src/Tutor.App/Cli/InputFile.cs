using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class InputFile
{
    /// <summary>
    /// Reads a file named on the command line, or standard input for <c>-</c>. A complaint about it starts with its
    /// name.
    /// </summary>
    public static T Read<T>(
        Invocation invocation,
        string path,
        Func<byte[], T> read,
        int maxBytes = FileLimits.MaxBytes
    )
    {
        using var stream = Open(invocation, path);
        return Naming(path, () => read(FileLimits.ReadAll(stream, maxBytes)));
    }

    /// <summary>Shares the file, which may well be open in Excel.</summary>
    public static Stream Open(Invocation invocation, string path) => Naming(path, () => path switch
            {
                "-" => invocation.Terminal.OpenInput(),
                _ when Directory.Exists(path) => throw new BadInputException(
                    "Это папка, а не файл.",
                    "This is a folder, not a file."
                ),
                _ when !File.Exists(path) => throw new BadInputException("Файл не найден.", "The file is not found."),
                _ => File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
            });

    private static T Naming<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (BadInputException problem)
        {
            throw new BadInputException(problem.Reason.Map(reason => $"{path}: {reason}"));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"{path}: Файл не читается: {problem.Message}",
                $"{path}: The file cannot be read: {problem.Message}"
            );
        }
    }
}
