namespace Tutor.Rendering.Typesetting;

/// <summary>The TeX commands that stand for one symbol.</summary>
internal static class TexSymbols
{
    private const string Letters =
        "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ "
        + "lambda λ mu μ nu ν "
        + "xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ "
        + "Lambda Λ Xi Ξ Pi Π "
        + "Sigma Σ Phi Φ Psi Ψ Omega Ω ell ℓ infty ∞ partial ∂ varnothing ∅";

    private const string Operators =
        "cdot · times × div ÷ pm ± mp ∓ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt > ll ≪ "
        + "gg ≫ approx ≈ sim ∼ "
        + "equiv ≡ propto ∝ to → rightarrow → leftarrow ← Rightarrow ⇒ Leftrightarrow ⇔ in ∈ perp ⊥ parallel ∥ "
        + "angle ∠ sum ∑ prod ∏ "
        + "int ∫ iint ∬ oint ∮ circ ∘ degree ° prime ′ ldots … dots … cdots ⋯ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ "
        + "langle ⟨ rangle ⟩ "
        + "vert | lvert | rvert | mid | ast ∗";

    private const string Functions =
        "sin cos tan cot tg ctg arcsin arccos arctan arctg sinh cosh tanh sh ch th ln lg log exp min max lim det sign";

    private static readonly Dictionary<string, MathNode> Known = Collect();

    public static MathNode? Find(string command) => Known.GetValueOrDefault(command);

    public static MathIdentifier Letter(char letter) =>
        new(letter.ToString(), Upright: letter is >= 'Α' and <= 'Ω' or '∞' or '∅' or 'Ø');

    public static bool IsRelation(string symbol) => symbol.Length == 1 && "=<>≤≥≠≈∼≡∝≪≫→←⇒⇔∈".Contains(symbol[0]);

    public static bool IsSign(string symbol) => symbol is "+" or "−" or "±" or "∓";

    /// <summary>Whether the item of a row is a sign with nothing to its left to add to.</summary>
    public static bool IsUnary(IReadOnlyList<MathNode> row, int index) =>
        row[index] is MathOperator sign
        && IsSign(sign.Symbol)
        && row.Take(index).LastOrDefault(item => item is not MathText text || !string.IsNullOrWhiteSpace(text.Words))
            is null
                or MathOperator { Symbol: not (")" or "]" or "}" or "|" or "°" or "′" or "%") };

    /// <summary>Whether the item of a row is a function's name that needs a space before its argument.</summary>
    public static bool IsBareFunction(IReadOnlyList<MathNode> row, int index) =>
        (row[index] is MathScripts scripts ? scripts.Base : row[index])
            is MathIdentifier { Upright: true, Name.Length: > 1 }
        && index + 1 < row.Count
        && row[index + 1] is not (MathOperator or MathFenced or MathText);

    private static Dictionary<string, MathNode> Collect()
    {
        var known = new Dictionary<string, MathNode>
        {
            [","] = new MathText("\u2009"),
            [":"] = new MathText("\u2005"),
            [";"] = new MathText("\u2005"),
            [" "] = new MathText(" "),
            ["!"] = new MathRow([]),
            ["quad"] = new MathText("\u2003"),
            ["qquad"] = new MathText("\u2003\u2003"),
            ["displaystyle"] = new MathRow([]),
        };
        foreach (var pair in Letters.Split(' ').Chunk(2))
        {
            known[pair[0]] = Letter(pair[1][0]);
        }

        foreach (var pair in Operators.Split(' ').Chunk(2))
        {
            known[pair[0]] = new MathOperator(pair[1]);
        }

        foreach (var name in Functions.Split(' '))
        {
            known[name] = new MathIdentifier(name, Upright: true);
        }

        return known;
    }
}
