using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Algebra;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>
/// Writes the student's free-body diagram. An arrow is a pick, not a choice: either way is right, and the key of every
/// later step must then follow the way that was taken.
/// </summary>
internal sealed class FreeBodyWriter(Scheme scheme, Rubric rubric, Demands demands)
{
    private static readonly Dictionary<string, Text> Options = new()
    {
        ["none"] = new("нет", "none"),
        ["right"] = new("вправо", "to the right"),
        ["left"] = new("влево", "to the left"),
        ["up"] = new("вверх", "up"),
        ["down"] = new("вниз", "down"),
        ["ccw"] = new("против часовой стрелки", "anticlockwise"),
        ["cw"] = new("по часовой стрелке", "clockwise"),
    };

    private static readonly Text Note = new(
        "Отбросьте опоры и покажите реакции, которые в них могут возникнуть. Направления выбирайте сами: "
            + "знаки ваших ответов отсчитываются от ваших стрелок.",
        "Remove the supports and show the reactions that they can give. The directions are yours to choose: the signs "
            + "of your answers follow your arrows."
    );

    /// <summary>1 where the student's arrow points along the axis, −1 where against it.</summary>
    public static Sym SignOf(Reaction reaction) => Sym.Name($"aux_sign{(int)reaction.Freedom}_{reaction.Point}", 1);

    /// <summary>
    /// Always true, but it reads the support's arrows, so the rows of its reactions wait for those and give none away.
    /// </summary>
    public string? Gate(Reaction reaction)
    {
        var absent = Enum.GetValues<Freedom>().Select(one => $"{SchemeSteps.Arrow(reaction.Point, one)} == 'none'");
        return demands.AsksFreeBody ? $"count({string.Join(", ", absent)}) >= 0" : null;
    }

    /// <summary>Goes before all that has been written, since only the solution tells which reactions vanish.</summary>
    public void Write(Func<Reaction, bool> isZero)
    {
        var later = rubric.Items.ToList();
        rubric.Items.Clear();
        rubric.Section(new Text("Расчётная схема", "Free-body diagram"), "reactions", Note, "free-body");
        foreach (var support in scheme.Supports)
        {
            foreach (var reaction in Enum.GetValues<Freedom>().Select(freedom => new Reaction(support.At, freedom)))
            {
                var acts = support.Holds.Contains(reaction.Freedom);
                WriteArrow(reaction, acts, RuleOf(support, reaction, acts, mayBeLeftOut: acts && isZero(reaction)));
            }
        }

        rubric.Items.AddRange(later);
    }

    private static Text MotionOf(Freedom freedom) =>
        freedom switch
        {
            Freedom.X => new("смещаться по горизонтали", "moving horizontally"),
            Freedom.Y => new("смещаться по вертикали", "moving vertically"),
            _ => new("поворачиваться", "turning"),
        };

    private void WriteArrow(Reaction reaction, bool acts, YamlValue rule)
    {
        var id = SchemeSteps.Arrow(reaction.Point, reaction.Freedom);
        var (along, against) = SchemeSteps.ArrowCodes(reaction.Freedom);
        rubric.Add(
            ("pick", id),
            ("label", Words.LabelOf(reaction, scheme).Then(": ", new Text("стрелка", "arrow"))),
            ("options", rubric.Map(("none", Options["none"]), (along, Options[along]), (against, Options[against]))),
            ("admissible", rule),
            ("default", acts ? along : "none"),
            ("weight", "0.2"),
            ("key", demands.AsksFreeBody ? null : "false")
        );
        if (acts)
        {
            rubric.Add(("let", SignOf(reaction)), ("formula", $"if({id} == '{against}', -1, 1)"));
        }
    }

    /// <summary>
    /// A reaction that no load causes, as the horizontal one under vertical loads, need not be drawn.
    /// </summary>
    private YamlValue RuleOf(Support support, Reaction reaction, bool acts, bool mayBeLeftOut)
    {
        var (arrow, motion) = (SchemeSteps.Arrow(support.At, reaction.Freedom), MotionOf(reaction.Freedom));
        var message = acts
            ? new Text(
                $"Опора ${support.At}$ не даёт сечению {motion.Ru}, значит, такая реакция в ней возникает.",
                $"The support ${support.At}$ keeps the section from {motion.En}, so it gives this reaction."
            )
            : new Text(
                $"Опора ${support.At}$ не мешает сечению {motion.Ru}, значит, такой реакции в ней нет.",
                $"The support ${support.At}$ does not keep the section from {motion.En}, so it gives no such reaction."
            );
        var rule = mayBeLeftOut ? "yes" : $"{arrow} {(acts ? "!=" : "==")} 'none'";
        return rubric.Map(("rule", rule), ("message", message), ("loose", "true"));
    }
}
