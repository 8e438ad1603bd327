using Tutor.Formulas;

namespace Tutor.Classroom.Files;

/// <summary>How large a user's file may be. Each limit is checked before the work that it bounds.</summary>
public static class FileLimits
{
    public const int MaxBytes = 5 * Megabyte;
    public const int MaxUnpackedBytes = 20 * Megabyte;
    public const int MaxRows = 10_000;
    public const int MaxColumns = 500;
    public const int MaxCellLength = 32_767;

    /// <summary>A table as long as it may be has this many cells in a row at most, empty ones included.</summary>
    internal const int MeanColumns = 50;

    internal const int Megabyte = 1 << 20;

    internal static BadInputException UnpacksTooLarge() =>
        new(
            $"В распакованном виде книга больше {MaxUnpackedBytes / Megabyte} МБ. "
                + "Скопируйте нужный лист в новую книгу.",
            $"The workbook unpacks to more than {MaxUnpackedBytes / Megabyte} MB. Copy the sheet to a new workbook."
        );

    internal static BadInputException TooLarge(int maxBytes) =>
        new(
            $"Файл больше {maxBytes / Megabyte} МБ. Оставьте в нём только нужные данные.",
            $"The file is larger than {maxBytes / Megabyte} MB. Keep only the data that is needed."
        );

    internal static BadInputException TooManyCells(int maxRows) =>
        new(
            $"В таблице больше {maxRows} строк или {MaxColumns} столбцов. Скопируйте нужную часть в новый файл.",
            $"The table has more than {maxRows} rows or {MaxColumns} columns. "
                + "Copy the part that is needed to a new file."
        );

    /// <summary>Reads a stream to its end, and stops as soon as it proves too long.</summary>
    public static byte[] ReadAll(Stream stream, int maxBytes = MaxBytes)
    {
        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is var count and > 0)
        {
            all.Write(buffer, 0, all.Length + count <= maxBytes ? count : throw TooLarge(maxBytes));
        }

        return all.ToArray();
    }
}
