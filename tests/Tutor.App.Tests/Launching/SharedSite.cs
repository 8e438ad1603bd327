using Tutor.Classroom.People;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests.Launching;

/// <summary>
/// One site for tests that take turns on it, each with a campus of its own. Starting a site costs more than any of
/// them.
/// </summary>
public sealed class SharedSite : IAsyncLifetime
{
    private TestSite site = null!;

    public async ValueTask InitializeAsync() => site = await TieTask.StartSiteAsync();

    public ValueTask DisposeAsync() => site.DisposeAsync();

    internal async Task<Campus> StartAsync()
    {
        var school = await Campus.SchoolAsync(site, Keys.NewId());
        await site.Store.UpdateAsync(Teacher.Set, school.Teacher.Id, one =>
            one with
            {
                Rank = TeacherRank.Administrator,
            }
        );
        return await Campus.StartAsync(school, extend: null, ownsSite: false);
    }

    internal async Task<Campus> StartLinkedAsync()
    {
        var campus = await StartAsync();
        await campus.LinkAsync();
        return campus;
    }
}

[CollectionDefinition]
public sealed class OnSharedSite : ICollectionFixture<SharedSite>;
