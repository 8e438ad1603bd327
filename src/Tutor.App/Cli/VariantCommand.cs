using System.CommandLine;
using Tutor.Engine.Variants;

namespace Tutor.App.Cli;

internal static class VariantCommand
{
    public static Verb Create() =>
        new(VariantOptions.AddTo(new Command("variant", "Show the data of a variant.")), Run);

    public static void Show(Invocation invocation, Variant variant)
    {
        invocation.WriteLine(variant.Sheet.Task.Title.In(invocation.Language));
        invocation.WriteLine();
        invocation.WriteTable([
            .. variant.Data.Select(item =>
                new[] { item.Given.Id, item.Value.Show(invocation.Language, 8), invocation.Plain(item.Given.Label) }
            ),
        ]);
    }

    private static int Run(Invocation invocation)
    {
        var variant = VariantOptions.Read(invocation);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(SheetJson.Of(variant));
        }
        else
        {
            Show(invocation, variant);
        }

        return 0;
    }
}
