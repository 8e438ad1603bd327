using System.Text;

namespace Tutor.Engine.Variants;

/// <summary>
/// Random numbers that depend only on a seed, a name and a count: FNV-1a over the texts, then SplitMix64.
/// Each given has its own sequence, so adding one leaves the others alone. Changing this changes every variant.
/// </summary>
internal readonly struct Dice
{
    private const ulong FnvOffset = 0xCBF29CE484222325;
    private const ulong FnvPrime = 0x100000001B3;
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private readonly ulong state;

    private Dice(ulong state) => this.state = state;

    public static Dice For(string text) => new Dice(FnvOffset).And(text);

    public Dice And(string text)
    {
        var hash = state;
        foreach (var octet in Encoding.UTF8.GetBytes(text + "\0"))
        {
            hash = unchecked((hash ^ octet) * FnvPrime);
        }

        return new Dice(hash);
    }

    /// <summary>A whole number from 0 up to, but not including, <paramref name="sides"/>.</summary>
    public int Roll(int count, int sides)
    {
        unchecked
        {
            var mixed = state + ((ulong)(count + 1) * Golden);
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return (int)((mixed ^ (mixed >> 31)) % (ulong)sides);
        }
    }
}
