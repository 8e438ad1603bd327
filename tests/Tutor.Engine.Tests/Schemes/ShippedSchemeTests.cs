using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests.Schemes;

/// <summary>The shipped tasks, given the numbers of published structures that their schemes contain.</summary>
public sealed class ShippedSchemeTests
{
    [Theory]
    [InlineData("frame-determinate", "frame-01", "scheme=9; a=3; c=1.5; h=3; F=4; F_2=3; q=4; EI=1000", "R,M,N,Q")]
    [InlineData("frame-determinate", "frame-08", "scheme=1; a=3; b=3; h=4; F=20; M=12; q=3; EI=20000", "M_,N,Q")]
    [InlineData("truss-forces", "truss-02", "scheme=1; a=1; h=1; F=10; sigma_adm=160; sigma_push=80", "N")]
    [InlineData("truss-forces", "truss-06", "scheme=6; a=3; h=3; F=40; F_2=40; sigma_adm=160; sigma_push=80", "N")]
    [InlineData("truss-forces", "truss-08", "scheme=7; a=3; h=4; F=20; sigma_adm=160; sigma_push=80", "N")]
    public void A_shipped_scheme_gives_the_published_values(string task, string id, string data, string compared)
    {
        var given = data.Split("; ").Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        var published = PublishedCase.All[id];
        var wanted = published.Expect.Where(value => compared.Split(',').Any(value.Key.StartsWith)).ToDictionary();

        (published with { Expect = wanted }).AssertMatches(
            SchemeSheets.Values(Variant.FromGiven(SchemeSheets.Content.Load(task), given))
        );
    }
}
