namespace Tutor.Engine.Grading;

/// <summary>
/// The rules that were in force when an answer was typed. They are kept with it, so that it replays alike.
/// </summary>
[Flags]
public enum TypingRules
{
    None = 0,

    /// <summary>It was typed in English, where 34,860 may be thousands: the reading that fits is taken.</summary>
    ThousandsComma = 1,

    /// <summary>Where neither of those readings fits, it is unreadable and not wrong.</summary>
    AsksWhenInDoubt = 2,

    /// <summary>A result that takes arithmetic must come with a substitution or an equation that gives it.</summary>
    WorkingRequired = 4,

    /// <summary>It was stored by the first release, which read one value and nothing round it.</summary>
    ValueOnly = 8,

    /// <summary>It was typed in a test, so whether it is readable must not depend on whether it is right.</summary>
    VerdictHidden = 16,
}
