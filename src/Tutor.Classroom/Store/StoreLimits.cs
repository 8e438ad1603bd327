using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Tutor.Classroom.Store;

/// <summary>
/// What every store can hold. A name, a key and an id together fit LiteDB's index entry of 1,023 bytes.
/// </summary>
public static partial class StoreLimits
{
    public const int IdBytes = 300;
    public const int KeyBytes = 600;
    public const int BodyCharacters = 4_000_000;

    internal static bool IsId(string id) => id.Length > 0 && Fits(id, IdBytes);

    internal static bool IsKey(string value) => Fits(value, KeyBytes);

    internal static void Check(Document document)
    {
        var fault =
            !Name().IsMatch(document.Collection) || !document.Keys.Keys.All(Name().IsMatch)
                ? "a name is not like 'lower-case-words'"
            : !IsId(document.Id) ? $"the id is empty, over {IdBytes} bytes or has a control character"
            : !document.Keys.Values.All(IsKey) ? $"a key is over {KeyBytes} bytes or has a control character"
            : document.Body.Length > BodyCharacters ? $"the body is over {BodyCharacters} characters"
            : document.Version < 1 ? "the version is below 1"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException(
                $"A document of '{document.Collection}' cannot be stored: {fault}.",
                nameof(document)
            );
        }
    }

    private static bool Fits(ReadOnlySpan<char> text, int bytes)
    {
        while (!text.IsEmpty && bytes >= 0)
        {
            if (Rune.DecodeFromUtf16(text, out var rune, out var length) != OperationStatus.Done || rune.Value < ' ')
            {
                return false;
            }

            bytes -= rune.Utf8SequenceLength;
            text = text[length..];
        }

        return bytes >= 0;
    }

    [GeneratedRegex(@"\A[a-z][a-z0-9-]{0,39}\z")]
    private static partial Regex Name();
}
