namespace Tutor.Engine.Content.Loading;

/// <summary>Gathers faults while loading goes on, so that an author sees them all at once.</summary>
internal sealed class FaultList
{
    private const int MaxFaults = 100;
    private readonly List<ContentFault> faults = [];

    /// <summary>False where the action met a fault.</summary>
    public bool Try(Action action, Place? usedAt = null)
    {
        try
        {
            action();
            return true;
        }
        catch (ContentException problem)
        {
            // A loop meets the same fault in every pass.
            faults.AddRange([
                .. problem
                    .Faults.Where(fault => faults.Count < MaxFaults && faults.All(known => known.Place != fault.Place))
                    .Select(fault =>
                        usedAt is { } place && place.File != fault.Place.File
                            ? fault with
                            {
                                Message = fault.Message.Map(text => $"{text} (← {place})"),
                            }
                            : fault
                    ),
            ]);
            return false;
        }
    }

    public void ThrowIfAny()
    {
        if (faults.Count > 0)
        {
            throw new ContentException(faults);
        }
    }
}
