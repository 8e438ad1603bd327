using System.Security.Cryptography;
using System.Text.Json;

namespace Tutor.Classroom;

public static class Stamps
{
    /// <summary>A short name for a value, by which a form says what it showed.</summary>
    public static string Of(object value, int bytes = 8) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value)).AsSpan(0, bytes));
}
