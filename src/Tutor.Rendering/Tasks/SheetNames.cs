using System.Globalization;
using System.Runtime.CompilerServices;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Rendering.Tasks;

/// <summary>The names by which templates know a task's values, worked out once. A line is told by its place.</summary>
internal sealed class SheetNames
{
    private static readonly ConditionalWeakTable<Sheet, SheetNames> Known = [];

    private SheetNames(Sheet sheet)
    {
        var lines = sheet.Lines.Index().ToList();
        var givens = sheet.Givens.Where(given => !given.IsHidden).ToList();
        var steps = lines.FindAll(line => line.Item is Step);
        var helpers = lines.Where(line => line.Item is Helper).OrderBy(line => IsFromBlock(line.Item, sheet)).ToList();
        givens.ForEach(given => Givens[given.Id] = given);
        steps.ForEach(step => Steps[step.Item.Id] = step.Index);
        Helpers = helpers.ToLookup(helper => helper.Item.Id, helper => helper.Index);
        ByWord = givens
            .Select(given => given.Id)
            .Union(steps.Concat(helpers).Select(line => line.Item.Id))
            .Select(id => (Id: id, Path: PathOf(id)))
            .ToLookup(named => named.Path[0]);
        var places = lines.ToLookup(line => line.Item.Variable, line => line.Index);
        Sources =
        [
            .. lines.Select(line =>
                line.Item is Step
                    ? []
                    : VariablesOf(line.Item.Formula).SelectMany(variable => places[variable]).Distinct().ToArray()
            ),
        ];
    }

    public Dictionary<string, Given> Givens { get; } = [];

    public Dictionary<string, int> Steps { get; } = [];

    /// <summary>A block's private name may repeat another.</summary>
    public ILookup<string, int> Helpers { get; }

    /// <summary>The ids that begin with a word, each as that word and its indices.</summary>
    public ILookup<string, (string Id, string[] Path)> ByWord { get; }

    /// <summary>For each line that is no step, the lines that its formula names.</summary>
    public int[][] Sources { get; }

    public static SheetNames Of(Sheet sheet) => Known.GetValue(sheet, task => new SheetNames(task));

    public static bool IsFromBlock(Line line, Sheet sheet) => line.Place.File != sheet.Task.RubricPath;

    private static string[] PathOf(string id)
    {
        var name = Name.Parse(id, default);
        return [name.Word, .. name.Indices.Select(index => index.ToString(CultureInfo.InvariantCulture))];
    }

    private static HashSet<Variable> VariablesOf(Expr formula)
    {
        var (variables, seen) = (new HashSet<Variable>(), new HashSet<Expr>(ReferenceEqualityComparer.Instance));
        var open = new Stack<Expr>([formula]);
        while (open.TryPop(out var part))
        {
            if (part is Reference reference)
            {
                variables.Add(reference.Variable);
            }
            else if (seen.Add(part))
            {
                part.Operands.ToList().ForEach(open.Push);
            }
        }

        return variables;
    }
}
