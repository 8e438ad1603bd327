using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Tutor.Classroom.Files;
using Tutor.Classroom.Rosters;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Lists;

/// <summary>
/// A list between its preview and its import. It travels sealed in the form, so the server keeps nothing.
/// </summary>
/// <param name="SpareName">For the group, where neither the list nor the teacher names it.</param>
internal sealed record CarriedList(IReadOnlyList<TextTable> Tables, RosterCorrections Corrections, string SpareName)
{
    /// <summary>Under the 4 MB that a form's field may hold, once encoded.</summary>
    private const int MaxPackedBytes = 2 << 20;

    private static readonly JsonSerializerOptions Json = new() { IgnoreReadOnlyProperties = true };

    /// <summary>Of the preview that the form showed.</summary>
    public string Fingerprint { get; init; } = "";

    public CorrectionForm Form { get; init; } = new([], []);

    public static CarriedList Unseal(IDataProtector seal, string? text)
    {
        try
        {
            using var packed = new MemoryStream(seal.Unprotect(Base64Url.DecodeFromChars(text)));
            using var json = new DeflateStream(packed, CompressionMode.Decompress);
            return JsonSerializer.Deserialize<CarriedList>(json, Json)!;
        }
        catch (Exception failure) when (failure is FormatException or CryptographicException)
        {
            throw new BadInputException(
                "Предпросмотр устарел. Загрузите список снова.",
                "The preview is out of date. Load the list again."
            );
        }
    }

    public string Seal(IDataProtector seal)
    {
        using var packed = new MemoryStream();
        using (var json = new DeflateStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            JsonSerializer.Serialize(json, this, Json);
        }

        return packed.Length <= MaxPackedBytes
            ? Base64Url.EncodeToString(seal.Protect(packed.ToArray()))
            : throw new BadInputException(
                "В списке слишком много текста. Скопируйте нужные столбцы в новый файл.",
                "The list holds too much text. Copy the columns that are needed to a new file."
            );
    }
}
