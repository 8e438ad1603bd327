using Tutor.Engine.Sheets;

namespace Tutor.Engine.Grading;

/// <summary>What the own run has learnt of one line.</summary>
internal struct Trace
{
    /// <summary>What its formula gave, before any answer took its place; null where that is undefined.</summary>
    public double? Computed { get; set; }

    /// <summary>Null where nothing is typed.</summary>
    public Entry? Answer { get; set; }

    /// <summary>The lines that its value was computed from, and the gate that let it be reached.</summary>
    public Line[] Inputs
    {
        readonly get => field ?? [];
        set;
    }

    /// <summary>The wrong steps that its value passes on, in the sheet's order.</summary>
    public Step[] Causes
    {
        readonly get => field ?? [];
        set;
    }
}
