namespace Tutor.Formulas.Writing;

/// <summary>Writes a formula as one line of text that reads back as the same formula.</summary>
public static class WrittenText
{
    private enum Bond
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>The form for JSON and files: <c>12*z - 2*z^2</c>.</summary>
    public static string Code(this Written formula) =>
        Write(formula, value => Numbers.Plain(Numbers.Round(value, 9))).Text;

    /// <summary>The form for people: <c>12·z − 2·z^2</c>.</summary>
    public static string Show(this Written formula, Language language, int digits = 4) =>
        Write(formula, value => Numbers.Show(value, language, digits)).Text.Replace('*', '·').Replace('-', '−');

    private static (string Text, Bond Bond) Write(Written formula, Func<double, string> numeral)
    {
        return formula switch
        {
            Written.Number { Text: "π" or "∞" } constant => (constant.Text, Bond.Atom),
            Written.Number number => (numeral(number.Value), number.Value < 0 ? Bond.Sum : Bond.Atom),
            Written.Applied applied => Apply(applied.Function.Name, applied.First, applied.Second),
            _ => (((Written.Symbol)formula).Name, Bond.Atom),
        };

        (string, Bond) Apply(string name, Written a, Written? b) =>
            (name, b) switch
            {
                ("+" or "-", { }) => ($"{Part(a, Bond.Sum)} {name} {Part(b, Bond.Product)}", Bond.Sum),
                ("*" or "/", { }) => ($"{Part(a, Bond.Product)}{name}{Part(b, Bond.Power)}", Bond.Product),
                ("^", { }) => ($"{Part(a, Bond.Atom)}^{Part(b, Bond.Atom)}", Bond.Power),
                ("neg", _) => ($"-{Part(a, Bond.Product)}", Bond.Sum),
                ("°" or "%", _) => (Part(a, Bond.Atom) + name, Bond.Power),
                (_, { }) => ($"{name}({Part(a, Bond.Sum)}; {Part(b, Bond.Sum)})", Bond.Atom),
                _ => ($"{name}({Part(a, Bond.Sum)})", Bond.Atom),
            };

        string Part(Written part, Bond least) =>
            Write(part, numeral) is var (text, bond) && bond >= least ? text : $"({text})";
    }
}
