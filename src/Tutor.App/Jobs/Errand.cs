using System.Text.Json.Serialization;
using Tutor.App.Pages.Teachers.Analysis;
using Tutor.App.Pages.Teachers.Handouts;
using Tutor.App.Pages.Teachers.Homework;
using Tutor.Classroom.Jobs;
using Tutor.Formulas;

namespace Tutor.App.Jobs;

/// <summary>
/// Work that may outlast its request. It holds all that the work needs, since another instance may have to run it
/// again; its names are part of the stored format.
/// </summary>
[JsonDerivedType(typeof(ChangeErrand), "change")]
[JsonDerivedType(typeof(FindingsErrand), "findings")]
[JsonDerivedType(typeof(PrintErrand), "print")]
internal abstract record Errand
{
    public abstract Text Title { get; }

    /// <summary>Such work is not stopped for a visitor who leaves.</summary>
    public virtual bool ChangesData => false;

    /// <summary>Whether the result is a download, which leaves a browser on the page that it is on.</summary>
    public virtual bool GivesFile => false;

    public abstract Task<object> RunAsync(Job job, IServiceProvider services, Pace pace);
}

internal abstract record Errand<TResult> : Errand
    where TResult : class
{
    public sealed override async Task<object> RunAsync(Job job, IServiceProvider services, Pace pace) =>
        await WorkAsync(job, services, pace);

    protected abstract Task<TResult> WorkAsync(Job job, IServiceProvider services, Pace pace);
}
