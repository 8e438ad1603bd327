using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>The scheme that a sheet was written from.</summary>
public sealed class SheetScheme
{
    private readonly SchemeSource source;

    internal SheetScheme(SchemeSource source, int number, Text statement) =>
        (this.source, Number, Statement) = (source, number, statement);

    /// <summary>Its place in the task's list, from 1.</summary>
    public int Number { get; }

    /// <summary>In Markdown.</summary>
    public Text Statement { get; }

    private Outline Outline => source.Outline;

    /// <summary>The scheme with the numbers of a variant of this sheet.</summary>
    public Scheme Of(Variant variant)
    {
        var frame = variant.NewFrame();
        return Outline.With(size => size.Number ?? LineOf(variant.Sheet, source, size).Formula.Evaluate(frame));
    }

    public SchemeFigure FigureOf(Variant variant)
    {
        var sheet = variant.Sheet;
        var sizes = new SampleSizes(variant, size => LineOf(sheet, source, size));
        var words = Outline.DrawnSizes.SelectMany(size => FormulaWords.In(size.Formula)).ToHashSet();
        return new SchemeFigure(Of(variant))
        {
            Loads =
            [
                .. Outline.Loads.Select(load => new LoadSymbols(
                    SymbolOf(sheet, load.Start),
                    SymbolOf(sheet, load.End),
                    Angle(load)
                )),
            ],
            Distance = Distance,
            DrawnGivens = sheet
                .Givens.Select(given => given.Id)
                .Where(id => words.Contains(id.Split('[')[0]))
                .ToHashSet(),
        };

        // Right angles added to a given are no part of the angle that a figure marks.
        Text? Angle(LoadOutline load) =>
            sizes.Of(load.Angle).Terms is [var (atom, times)]
                ? TexOf(sheet, new Linear(0, [(atom, Math.Abs(times))]))
                : null;

        Text? Distance(Freedom axis, string from, string to)
        {
            var span = Coordinate(to) - Coordinate(from);
            return TexOf(sheet, span * Math.Sign(span.Value));

            Linear Coordinate(string name) =>
                sizes.Of(
                    Outline.Points.Where(at => at.Name == name).Select(at => axis == Freedom.X ? at.X : at.Y).First()
                );
        }
    }

    internal static Helper LineOf(Sheet sheet, SchemeSource source, Size size) =>
        sheet.Lines.OfType<Helper>().First(line => line.Id == source.LineOf(size));

    /// <summary>Null where the size is not a bare given.</summary>
    internal static Text? SymbolOf(Sheet sheet, Size size) => SymbolOf(sheet, size.Formula);

    private static Text? SymbolOf(Sheet sheet, string id) =>
        sheet.Givens.FirstOrDefault(given => given.Id == id)?.Variable.Symbol;

    /// <summary>Null unless it is a sum of multiples of givens.</summary>
    private static Text? TexOf(Sheet sheet, Linear sum)
    {
        var terms = sum
            .Terms.OrderBy(term => term.Times < 0)
            .Select(term => (term.Times, Symbol: SymbolOf(sheet, term.Atom.Text)))
            .ToList();
        return sum.IsNumber || sum.Constant != 0 || terms.Exists(term => term.Symbol is null)
            ? null
            : new Text(In(Language.Ru), In(Language.En));

        string In(Language language) =>
            string.Concat(
                terms.Select(
                    (term, at) =>
                    {
                        var times = Numbers.Show(Math.Abs(term.Times), language, 3);
                        var sign = term.Times < 0 ? " - " : " + ";
                        return $"{(at == 0 ? "" : sign)}{(times == "1" ? "" : times)}{term.Symbol!.In(language)}";
                    }
                )
            );
    }
}
