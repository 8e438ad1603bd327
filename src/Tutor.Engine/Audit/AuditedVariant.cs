using System.Globalization;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Audit;

/// <summary>A table row or a seed of a task that the audit tries.</summary>
public sealed record AuditedVariant(Sheet Sheet, int Count, bool IsNumbered)
{
    /// <summary>Where set, it chooses the rows of the tables, and <see cref="Count"/> does not.</summary>
    public Cipher? Cipher { get; init; }

    /// <summary>What draws it on the command line.</summary>
    public string Arguments =>
        Cipher is not null ? $"--cipher \"{Cipher}\"" : $"--{(IsNumbered ? "number" : "seed")} {Count}";

    public static IEnumerable<AuditedVariant> Ciphers(Sheet sheet) =>
        CipherSample.Of(sheet).Select(cipher => new AuditedVariant(sheet, 0, IsNumbered: true) { Cipher = cipher });

    public static IEnumerable<AuditedVariant> Rows(Sheet sheet) =>
        Enumerable.Range(1, sheet.Task.Numbered).Select(number => new AuditedVariant(sheet, number, IsNumbered: true));

    /// <summary>Whole seeds take the schemes of a task in turn, so there are never fewer than those.</summary>
    public static IEnumerable<AuditedVariant> Seeds(Sheet sheet, int count) =>
        Enumerable
            .Range(1, count == 0 ? 0 : Math.Max(count, sheet.Schemes?.Count ?? 0))
            .Select(seed => new AuditedVariant(sheet, seed, IsNumbered: false));

    public Variant Draw() =>
        this switch
        {
            { Cipher: { } cipher } => Variant.FromCipher(Sheet, cipher),
            { IsNumbered: true } => Variant.FromNumber(Sheet, Count),
            _ => Variant.FromSeed(Sheet, Count.ToString(CultureInfo.InvariantCulture)),
        };
}
