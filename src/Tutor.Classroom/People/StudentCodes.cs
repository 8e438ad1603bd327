using System.Buffers.Binary;
using System.Globalization;
using Tutor.Classroom.Store;

namespace Tutor.Classroom.People;

/// <summary>
/// Personal codes. They are digits only, which type alike on a Russian keyboard, an English one and a phone.
/// </summary>
public sealed class StudentCodes
{
    private const ulong Codes = 10_000_000_000_000_000;
    private readonly ServerSecret secret;

    private StudentCodes(ServerSecret secret) => this.secret = secret;

    public static async Task<StudentCodes> OfAsync(IStore store) => new(await ServerSecret.OfAsync(store));

    /// <summary>Whose code this is; spaces and dashes do not matter.</summary>
    public static async Task<Student?> FindAsync(IStore store, string? typed) =>
        await store.FindAsync(Student.Set, Student.ByCode, HashOf(typed ?? ""))
            is [{ Value: { IsRemoved: false } student }]
            ? student
            : null;

    /// <summary>In four groups of four, as a sign-in card shows it.</summary>
    public string Show(Student student) =>
        (BinaryPrimitives.ReadUInt64BigEndian(secret.Derive($"code {student.Stamp}")) % Codes).ToString(
            "0000 0000 0000 0000",
            CultureInfo.InvariantCulture
        );

    internal Student WithNewCode(Student student)
    {
        var renewed = student with { Stamp = Secrets.NewToken() };
        return renewed with { CodeHash = HashOf(Show(renewed)) };
    }

    private static string HashOf(string code) => Secrets.Hash(string.Concat(code.Where(char.IsAsciiDigit)));
}
