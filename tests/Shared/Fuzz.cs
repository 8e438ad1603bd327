using System.Globalization;

namespace Tutor.Tests;

internal static class Fuzz
{
    /// <summary>FUZZ_ROUNDS makes a longer run than the tests' own.</summary>
    public static int Rounds(int usual) =>
        Environment.GetEnvironmentVariable("FUZZ_ROUNDS") is { } rounds
            ? int.Parse(rounds, CultureInfo.InvariantCulture)
            : usual;

    /// <summary>Cuts a piece out, or puts in its place a word or another piece of the text; once or twice.</summary>
    public static string Damage(string text, string[] words, Random random)
    {
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            var (at, from) = (random.Next(text.Length + 1), random.Next(text.Length + 1));
            var piece = random.Next(4) switch
            {
                0 => "",
                1 => text[from..Math.Min(text.Length, from + random.Next(30))],
                _ => words[random.Next(words.Length)],
            };
            text = text[..at] + piece + text[Math.Min(text.Length, at + random.Next(4))..];
        }

        return text;
    }
}
