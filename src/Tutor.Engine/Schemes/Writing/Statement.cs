using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>
/// The statement of a scheme. Each demand is kept with the steps that meet it, so that it can be dropped where a
/// teacher leaves those out.
/// </summary>
internal static class Statement
{
    /// <param name="redundants">Null in a determinate structure.</param>
    public static YamlValue Write(
        Rubric rubric,
        Scheme scheme,
        Demands demands,
        Text? redundants,
        IReadOnlyList<Reaction> moves
    )
    {
        var subject = (scheme.IsTruss, scheme.IsStraight, scheme.Bends) switch
        {
            (true, _, _) => new Text("фермы", "truss"),
            (_, _, false) => new Text("стержня", "bar"),
            (_, true, _) => new Text("балки", "beam"),
            _ => new Text("рамы", "frame"),
        };
        var items = Items(scheme, demands, redundants).Concat(moves.Select(OfDisplacement)).Where(item => item.IsAsked);
        return rubric.Map(
            ("opening", new Text($"Для {subject.Ru} на рисунке:", $"For the {subject.En} in the figure:")),
            (
                "demands",
                items.Select(item => rubric.Map(("text", new Text(item.Ru, item.En)), ("steps", item.Steps))).ToList()
            ),
            ("closing", redundants is not null || moves.Count > 0 ? Stiffness(scheme) : null)
        );
    }

    /// <summary>As Markdown, with the demands that the sheet still makes.</summary>
    public static Text Read(YamlValue written, Sheet sheet)
    {
        var asked = sheet
            .Steps.Where(step => step.Scope == StepScope.Asked)
            .Select(step => step.Id.Split('[')[0])
            .ToHashSet();
        var list = (written["demands"]?.Items ?? [])
            .Where(demand => asked.Overlaps(demand.Require("steps").Scalar.Split(' ')))
            .Select((demand, at) => demand.Require("text").Text.Map(words => $"{at + 1}. {words}."))
            .Aggregate(written.Require("opening").Text.Map(words => $"{words}\n"), (all, item) => all.Then("\n", item));
        return written["closing"] is { } closing ? list.Then("\n\n", closing.Text) : list;
    }

    private static Demand OfDisplacement(Reaction move)
    {
        var (ru, en) = DisplacementWriter.LabelOf(move).Map(words => char.ToLowerInvariant(words[0]) + words[1..]);
        return new(true, "u v theta", $"Найдите {ru} по формуле Мора", $"Find the {en} by Mohr's integral");
    }

    private static Demand[] Items(Scheme scheme, Demands demands, Text? redundants) =>
        [
            new(
                demands.AsksFreeBody,
                "arrow_y",
                "Покажите опорные реакции на расчётной схеме",
                "Draw the free-body diagram"
            ),
            new(
                redundants is not null,
                "X_1 M1_start M1_end N1 residual",
                $"Раскройте статическую неопределимость методом сил. Лишние неизвестные: {redundants?.Ru}",
                $"Solve it by the force method. The redundants: {redundants?.En}"
            ),
            new(
                demands.AsksReactions,
                "R_y",
                "Найдите опорные реакции и проверьте их",
                "Find the reactions and check them"
            ),
            new(
                demands.AsksExpressions,
                "M_z",
                "Запишите $Q(z)$ и $M(z)$ на каждом участке",
                "Write $Q(z)$ and $M(z)$ for each member"
            ),
            new(
                demands.AsksDiagrams && scheme.IsTruss,
                "N",
                "Найдите усилия во всех стержнях",
                "Find the force in every bar"
            ),
            new(
                demands.AsksDiagrams && !scheme.IsTruss,
                "N N_start Q Q_start M_start",
                "Постройте эпюры внутренних усилий",
                "Draw the diagrams of the internal forces"
            ),
            new(
                demands.AsksJoints,
                "joint_X joint_Y joint_M",
                "Проверьте равновесие узлов",
                "Check the equilibrium of joints"
            ),
            new(
                demands.AsksSizing,
                "W_req",
                "Подберите самый лёгкий двутавр из условия прочности при изгибе",
                "Choose the lightest I-beam that is strong enough in bending"
            ),
            new(
                demands.AsksSizing,
                "A_req",
                "Подберите самое лёгкое сечение из двух равнополочных уголков, одно для всех стержней",
                "Choose the lightest section of two equal angles, one for all the bars"
            ),
        ];

    private static Text Stiffness(Scheme scheme)
    {
        var members = scheme.Members.Any(member => member.Stiffness != 1)
            ? new Text("Соотношение жёсткостей показано на рисунке.", "The figure shows the ratios of stiffness.")
            : new Text("Жёсткость всех стержней одинакова.", "All the members are equally stiff.");
        var strains = (scheme.Bends, scheme is { HasRigidity: true, EA: not null }) switch
        {
            (false, _) => Text.Empty,
            (_, true) => new Text(" Учтите изгиб и продольные деформации.", " Allow for bending and for axial strain."),
            _ => new Text(" Учитывайте только изгиб.", " Allow for bending alone."),
        };
        return members.Then("", strains);
    }

    /// <param name="Steps">The ids, without indices, of the steps that meet it.</param>
    private sealed record Demand(bool IsAsked, string Steps, string Ru, string En);
}
