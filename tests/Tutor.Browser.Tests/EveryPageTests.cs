using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Tutor.App.Tests;

namespace Tutor.Browser.Tests;

/// <summary>
/// Opens every page in the application's own list of routes, so that a new page is inspected without being named here.
/// </summary>
public sealed partial class EveryPageTests(Chromium chromium)
{
    [Fact]
    public async Task No_page_has_a_serious_accessibility_fault_or_is_wider_than_a_phone()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        var routes = (await SampleIds.RoutesAsync(school))
            .Where(route => route.Method == HttpMethod.Get && route.Handler is null && !route.IsUnder("/language"))
            .ToList();
        await using var student = await chromium.OpenAsync(site, "ru-RU");
        await student.SignInAsync(await school.CodeAsync());
        await using var teacher = await chromium.OpenAsync(site, "ru-RU");
        await teacher.SignInAsync(school.Teacher.Login, School.Password);
        var (inspected, faults) = (new HashSet<string>(), new List<string>());

        foreach (var route in routes.OrderBy(route => route.Path.Length))
        {
            // What the student is not shown goes to the teacher, and a redirect counts as the page that it leads to.
            var (tab, response) =
                await FetchAsync(student, route) is { Ok: true } open && open.Url == site.Address + route.Address
                    ? (student, open)
                    : (teacher, await FetchAsync(teacher, route));
            if (response.Status >= 500)
            {
                faults.Add($"{route.Pattern} gave {response.Status}.");
            }
            else if (
                response.Headers.GetValueOrDefault("content-type", "").StartsWith("text/html", StringComparison.Ordinal)
                && inspected.Add(response.Url)
            )
            {
                await tab.Page.GotoAsync(route.Address);
                if (
                    await Record.ExceptionAsync(() =>
                        tab.InspectAsync("page-" + NotAWord().Replace(route.Pattern, "-").Trim('-'))
                    ) is
                    { } fault
                )
                {
                    faults.Add($"{route.Pattern}: {fault.Message}");
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Superset(
            new HashSet<string> { site.Address + "/student", site.Address + school.GroupAddress },
            inspected
        );
    }

    private static Task<IAPIResponse> FetchAsync(Tab tab, SiteRoute route) =>
        tab.Page.APIRequest.GetAsync(route.Address);

    [GeneratedRegex(@"\W+")]
    private static partial Regex NotAWord();
}
