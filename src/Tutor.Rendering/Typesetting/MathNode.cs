namespace Tutor.Rendering.Typesetting;

/// <summary>The layout of a formula, apart from any output format. Every string in it is plain Unicode.</summary>
public abstract record MathNode;

public sealed record MathRow(IReadOnlyList<MathNode> Items) : MathNode;

/// <summary>A symbol, in italics unless it is <paramref name="Upright"/>, as the name of a function is.</summary>
public sealed record MathIdentifier(string Name, bool Upright = false) : MathNode;

/// <summary>A number as it is printed, with its decimal comma or point.</summary>
public sealed record MathNumber(string Digits) : MathNode;

public sealed record MathOperator(string Symbol) : MathNode;

/// <summary>Upright words, a unit or a space. Spaces at its ends are kept.</summary>
public sealed record MathText(string Words) : MathNode;

public sealed record MathFraction(MathNode Numerator, MathNode Denominator) : MathNode;

public sealed record MathRoot(MathNode Radicand, MathNode? Index = null) : MathNode;

public sealed record MathScripts(MathNode Base, MathNode? Subscript, MathNode? Superscript) : MathNode;

/// <summary>Brackets that grow with their body. Either may be empty.</summary>
public sealed record MathFenced(string Open, MathNode Body, string Close) : MathNode;

public sealed record MathOverbar(MathNode Body) : MathNode;
