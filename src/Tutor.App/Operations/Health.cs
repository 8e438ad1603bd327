using Tutor.App.Web;
using Tutor.Classroom.Store;
using Tutor.Storage;

namespace Tutor.App.Operations;

/// <summary>What <c>/healthz</c> answers. Anybody may ask, so a write is tried at most once a second.</summary>
internal sealed class Health(IManagedStore store, TimeProvider clock)
{
    private readonly Lock gate = new();
    private Task? write;
    private long triedAt;

    public async Task<IResult> CheckAsync()
    {
        var fault = "the store is unavailable";
        try
        {
            await store.ListAsync(StoredKeyRing.Set, limit: 1);
            fault = "writes fail";
            await TryWriteAsync();
            return Results.Text("ok");
        }
        catch (StoreUnavailableException failure)
        {
            return Results.Text($"{fault}: {failure.Message}", statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }

    private Task TryWriteAsync()
    {
        lock (gate)
        {
            if (write is null || (write.IsCompleted && clock.GetElapsedTime(triedAt) >= TimeSpan.FromSeconds(1)))
            {
                (write, triedAt) = (store.CheckWritesAsync(), clock.GetTimestamp());
            }

            return write;
        }
    }
}
