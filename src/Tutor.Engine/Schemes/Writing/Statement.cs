using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes the statement of a scheme, in Markdown.</summary>
internal static class Statement
{
    public static Text Of(Scheme scheme, Demands demands, bool isIndeterminate, IReadOnlyList<Reaction> displacements)
    {
        var subject = (scheme.IsTruss, scheme.IsStraight, scheme.Bends) switch
        {
            (true, _, _) => new Text("фермы", "truss"),
            (_, _, false) => new Text("стержня", "bar"),
            (_, true, _) => new Text("балки", "beam"),
            _ => new Text("рамы", "frame"),
        };
        var opening = new Text($"Для {subject.Ru} на рисунке:\n", $"For the {subject.En} in the figure:\n");
        var list = Items(scheme, demands, isIndeterminate, displacements)
            .Select((item, at) => item.Map(words => $"{at + 1}. {words}."))
            .Aggregate(opening, (all, item) => all.Then("\n", item));
        var isStiffnessNeeded = isIndeterminate || displacements.Count > 0;
        return isStiffnessNeeded ? list.Then("\n\n", Stiffness(scheme)) : list;
    }

    private static IEnumerable<Text> Items(
        Scheme scheme,
        Demands demands,
        bool isIndeterminate,
        IReadOnlyList<Reaction> displacements
    )
    {
        (bool IsAsked, string Ru, string En)[] items =
        [
            (demands.AsksFreeBody, "Покажите опорные реакции на расчётной схеме", "Draw the free-body diagram"),
            (
                isIndeterminate,
                "Раскройте статическую неопределимость методом сил",
                "Find the redundants by the force method"
            ),
            (demands.AsksReactions, "Найдите опорные реакции и проверьте их", "Find the reactions and check them"),
            (
                demands.AsksExpressions && scheme.Bends,
                "Запишите $Q(z)$ и $M(z)$ на каждом участке",
                "Write $Q(z)$ and $M(z)$ for each member"
            ),
            (demands.AsksDiagrams && scheme.IsTruss, "Найдите усилия во всех стержнях", "Find the force in every bar"),
            (
                demands.AsksDiagrams && !scheme.IsTruss,
                "Постройте эпюры внутренних усилий",
                "Draw the diagrams of the internal forces"
            ),
            (demands.AsksJoints, "Проверьте равновесие узлов", "Check the equilibrium of joints"),
            (
                demands.AsksSizing && scheme.Bends,
                "Подберите самый лёгкий двутавр из условия прочности при изгибе",
                "Choose the lightest I-beam that is strong enough in bending"
            ),
            (
                demands.AsksSizing && !scheme.Bends,
                "Подберите сечение из двух равнополочных уголков, одно для всех стержней",
                "Choose one section of two equal angles for all the bars"
            ),
        ];
        var moves = displacements
            .Select(move => DisplacementWriter.LabelOf(move).Map(words => char.ToLowerInvariant(words[0]) + words[1..]))
            .Select(move => new Text($"Найдите {move.Ru} по формуле Мора", $"Find the {move.En} by Mohr's integral"));
        return items.Where(item => item.IsAsked).Select(item => new Text(item.Ru, item.En)).Concat(moves);
    }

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
}
