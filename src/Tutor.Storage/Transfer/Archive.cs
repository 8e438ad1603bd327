using System.Buffers;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.Storage.Transfer;

/// <summary>
/// Everything in a store as JSON Lines: a header, a line for each document, and a line with their count and checksum.
/// It is the format of exports and, gzipped, of backups; see docs/storage.md.
/// </summary>
public static class Archive
{
    /// <summary>How the name of a file that is still being written ends, as a search pattern.</summary>
    public const string UnfinishedEnding = ".????????????????????????????????.tmp";

    private const int MaxLineLength = 2 * StoreLimits.BodyCharacters;
    private static readonly JsonWriterOptions Style = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>
    /// Gzips where the name ends in <c>.gz</c>. The file appears only once it is whole and on disk. Returns the number
    /// of documents.
    /// </summary>
    public static Task<long> WriteAsync(IAsyncEnumerable<Document> documents, string path) =>
        WriteAsync(documents, StoreFormat.Version, path);

    /// <summary>
    /// Writes a store's documents in its own format, so the release that wrote them can restore them.
    /// </summary>
    public static Task<long> SaveAsync(IStore store, string path) =>
        WriteAsync(store.ExportAsync(), (store as IManagedStore)?.Format ?? StoreFormat.Version, path);

    /// <summary>Checks an archive, and writes it again in the same format.</summary>
    public static Task<long> CopyAsync(string from, string path)
    {
        using var reader = Guarded(from, () => Open(from));
        return WriteAsync(Read(from).ToAsyncEnumerable(), ReadFormat(from, reader), path);
    }

    /// <summary>Damage may show only at the end, so read the file through once before acting on it.</summary>
    public static IEnumerable<Document> Read(string path)
    {
        using var reader = Guarded(path, () => Open(path));
        using var checksum = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        StoreFormat.RefuseNewer(ReadFormat(path, reader));
        while (Guarded(path, () => Next(reader, checksum)) is { } document)
        {
            yield return document;
        }
    }

    private static int ReadFormat(string path, StreamReader reader) =>
        Guarded(path, () => Parse(ReadLine(reader)).GetProperty("tutor_format").GetInt32());

    private static async Task<long> WriteAsync(IAsyncEnumerable<Document> documents, int format, string path)
    {
        var unfinished = $"{path}.{Keys.NewId()}.tmp";
        try
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            Leftovers.Clear(folder.FullName, Path.GetFileName(path) + UnfinishedEnding);
            long count;
            await using (var file = PrivateFiles.Create(unfinished))
            {
                await using (
                    var packer = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
                        ? new GZipStream(file, CompressionLevel.Fastest, leaveOpen: true)
                        : null
                )
                {
                    count = await WriteAsync(documents, format, packer ?? (Stream)file);
                }

                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, path, overwrite: true);
            return count;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new StoreUnavailableException(
                new($"Не удалось записать {path}: {failure.Message}", $"Cannot write {path}: {failure.Message}"),
                failure
            );
        }
        finally
        {
            if (File.Exists(unfinished))
            {
                File.Delete(unfinished);
            }
        }
    }

    private static async Task<long> WriteAsync(IAsyncEnumerable<Document> documents, int format, Stream stream)
    {
        using var checksum = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var (line, count) = (new ArrayBufferWriter<byte>(), 0L);
        WriteLine(json => json.WriteNumber("tutor_format", format));
        await foreach (var document in documents)
        {
            WriteLine(json => WriteFields(json, document));
            checksum.AppendData(line.WrittenSpan);
            count++;
        }

        WriteLine(json =>
        {
            json.WriteNumber("documents", count);
            json.WriteString("sha256", Convert.ToHexStringLower(checksum.GetCurrentHash()));
        });
        return count;

        void WriteLine(Action<Utf8JsonWriter> writeFields)
        {
            line.ResetWrittenCount();
            using (var json = new Utf8JsonWriter(line, Style))
            {
                json.WriteStartObject();
                writeFields(json);
                json.WriteEndObject();
            }

            line.Write("\n"u8);
            stream.Write(line.WrittenSpan);
        }
    }

    private static void WriteFields(Utf8JsonWriter json, Document document)
    {
        json.WriteString("collection", document.Collection);
        json.WriteString("id", document.Id);
        json.WriteNumber("version", document.Version);
        json.WriteStartObject("keys");
        foreach (var (name, value) in document.Keys)
        {
            json.WriteString(name, value);
        }

        json.WriteEndObject();
        json.WritePropertyName("body");
        json.WriteRawValue(document.Body);
    }

    private static StreamReader Open(string path)
    {
        var file = File.OpenRead(path);
        var isPacked = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        file.Position = 0;
        return new StreamReader(isPacked ? new GZipStream(file, CompressionMode.Decompress) : file, Encoding.UTF8);
    }

    /// <summary>Null at the last line, once its checksum holds.</summary>
    private static Document? Next(StreamReader reader, IncrementalHash checksum)
    {
        var text = ReadLine(reader);
        var line = Parse(text);
        if (line.TryGetProperty("sha256", out var expected))
        {
            return expected.ValueEquals(Convert.ToHexStringLower(checksum.GetCurrentHash()))
                ? null
                : throw new InvalidDataException();
        }

        checksum.AppendData(Encoding.UTF8.GetBytes(text + "\n"));
        return new Document(
            line.GetProperty("collection").ToString(),
            line.GetProperty("id").ToString(),
            line.GetProperty("version").GetInt64(),
            line.GetProperty("body").GetRawText(),
            line.GetProperty("keys").EnumerateObject().ToDictionary(key => key.Name, key => key.Value.ToString())
        );
    }

    private static string ReadLine(StreamReader reader)
    {
        var line = new StringBuilder();
        while (reader.Read() is >= 0 and not '\n' and var next)
        {
            _ = line.Length < MaxLineLength ? line.Append((char)next) : throw new InvalidDataException();
        }

        return line.ToString().TrimEnd('\r');
    }

    private static JsonElement Parse(string line) =>
        JsonElement.Parse(line, new JsonDocumentOptions { MaxDepth = 128 });

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure)
            when (failure
                    is JsonException
                        or InvalidDataException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new BadInputException(
                $"{path}: это не резервная копия Tutor, или она повреждена либо оборвана.",
                $"{path}: this is no Tutor backup, or it is damaged or cut short."
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"{path}: файл не читается. {failure.Message}",
                $"{path}: the file cannot be read. {failure.Message}"
            );
        }
    }
}
