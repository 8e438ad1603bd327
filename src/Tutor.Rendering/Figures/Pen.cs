namespace Tutor.Rendering.Figures;

/// <summary>How a line is drawn. Every colour is dark enough to print as black.</summary>
/// <param name="Weight">How much a label minds crossing such a line.</param>
internal sealed record Pen(double Width, string Colour = Pen.Black, string? Dashes = null, double Weight = 1)
{
    public const string Black = "#111";
    public const string Red = "#a31515";
    public const string Blue = "#17458f";
    public const string White = "#fff";
    public const string Grey = "#dfe3e8";

    public static Pen Solid { get; } = new(1.4);

    public static Pen Thin { get; } = new(0.7);

    public static Pen Symbol { get; } = new(1.1);

    public static Pen Bar { get; } = new(3, Weight: 2);

    public static Pen Dashed { get; } = new(0.9, Dashes: "5 3", Weight: 0.5);

    public static Pen Axis { get; } = new(0.6, Dashes: "11 3 1.5 3", Weight: 0.4);

    public static Pen Load { get; } = new(1.7, Red);

    public static Pen Result { get; } = new(1.5, Blue);

    public static Pen Faint { get; } = new(0.5, "#999", Weight: 0);

    public static IReadOnlyDictionary<string, Pen?> ByName { get; } =
        new Dictionary<string, Pen?>
        {
            ["solid"] = Solid,
            ["thin"] = Thin,
            ["thick"] = Bar,
            ["dash"] = Dashed,
            ["axis"] = Axis,
            ["faint"] = Faint,
            ["red"] = Load,
            ["blue"] = Result,
            ["blank"] = new(2.4, White, Weight: 0),
            ["none"] = null,
        };
}
