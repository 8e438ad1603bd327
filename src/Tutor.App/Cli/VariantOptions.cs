using System.CommandLine;
using System.Text.Json;
using Tutor.Classroom.Files;
using Tutor.Engine.Content;
using Tutor.Engine.Schemes;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>How a command or a line of a batch names a task and its variant.</summary>
internal static class VariantOptions
{
    public static Command AddTo(Command command)
    {
        command.Add(
            new Argument<string?>("TASK")
            {
                Description = "A task's id; tutor tasks lists them.",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        command.Add(
            new Option<int?>("--number") { Description = "A row of the task's variant table.", HelpName = "N" }
        );
        command.Add(
            new Option<string>("--seed")
            {
                Description = "Any text; the same seed gives the same variant.",
                HelpName = "TEXT",
            }
        );
        command.Add(
            new Option<string>("--given")
            {
                Description = "A JSON object of the givens; - for standard input.",
                HelpName = "FILE",
            }
        );
        command.Add(
            new Option<string>("--scheme")
            {
                Description = "A beam, frame or truss in JSON, in place of a task and a variant; - for standard input.",
                HelpName = "FILE",
            }
        );
        command.Add(
            new Option<string>("--cipher")
            {
                Description = "A record-book number, a name, or both, for a task whose data follow them.",
                HelpName = "TEXT",
            }
        );
        return command;
    }

    public static bool AreUsed(ParseResult arguments) =>
        NamesTask(arguments) || arguments.GetValue<string>("--scheme") is not null;

    private static bool NamesTask(ParseResult arguments) =>
        (
            arguments.GetValue<string?>("TASK")
            ?? arguments.GetValue<string>("--seed")
            ?? arguments.GetValue<string>("--given")
            ?? arguments.GetValue<string>("--cipher")
        )
            is not null
        || arguments.GetValue<int?>("--number") is not null;

    public static Variant Read(Invocation invocation)
    {
        var arguments = invocation.Arguments;
        if (arguments.GetValue<string>("--scheme") is { } scheme)
        {
            var json = InputFile.Read(invocation, scheme, bytes => JsonInput.ParseObject(TextFile.Decode(bytes)));
            return OfScheme(invocation.OpenContent(), json, NamesTask(arguments));
        }

        return Make(
            invocation.OpenContent(),
            arguments.GetValue<string?>("TASK"),
            arguments.GetValue<int?>("--number"),
            arguments.GetValue<string>("--seed"),
            arguments.GetValue<string>("--given") is { } path ? InputFile.Read(invocation, path, ReadGiven) : null,
            arguments.GetValue<string>("--cipher"),
            "--number, --seed, --given, --cipher"
        );
    }

    public static Variant Read(ContentLibrary content, JsonElement line) =>
        line.Field("scheme") is { } scheme
            ? OfScheme(
                content,
                scheme,
                Array.Exists(["task", "number", "seed", "given", "cipher"], key => line.Field(key) is not null)
            )
            : OfTask(content, line);

    private static Variant OfScheme(ContentLibrary content, JsonElement scheme, bool namesTask) =>
        namesTask
            ? throw new BadInputException(
                "Схема (scheme) задаётся вместо задачи и варианта, а не вместе с ними.",
                "A scheme stands in place of a task and a variant, not beside them."
            )
            : BareScheme.VariantOf(content, scheme);

    private static Variant OfTask(ContentLibrary content, JsonElement line) =>
        Make(
            content,
            line.Field("task")?.AsText("task"),
            line.Field("number")?.AsWhole("number"),
            line.Field("seed")?.AsText("seed"),
            line.Field("given") is { } given ? ReadGiven(given) : null,
            line.Field("cipher")?.AsText("cipher"),
            "number, seed, given, cipher"
        );

    private static Variant Make(
        ContentLibrary content,
        string? task,
        int? number,
        string? seed,
        IReadOnlyDictionary<string, string>? given,
        string? cipher,
        string names
    )
    {
        var sheet = content.Load(task ?? throw new BadInputException("Не указана задача (task).", "No task is named."));
        return (number, seed, given, cipher) switch
        {
            ({ } row, null, null, null) => Variant.FromNumber(sheet, row),
            (null, not null, null, null) => Variant.FromSeed(sheet, seed),
            (null, null, not null, null) => Variant.FromGiven(sheet, given),
            (null, null, null, not null) => Variant.FromCipher(sheet, Cipher.Parse(cipher)),
            _ => throw new BadInputException(
                $"Задайте вариант ровно одним из: {names}.",
                $"Name the variant by exactly one of: {names}."
            ),
        };
    }

    /// <summary>What <c>tutor variant --json</c> prints serves as it is.</summary>
    private static Dictionary<string, string> ReadGiven(byte[] bytes)
    {
        var json = JsonInput.ParseObject(TextFile.Decode(bytes));
        return ReadGiven(json.Field("given") is { ValueKind: JsonValueKind.Object } inner ? inner : json);
    }

    private static Dictionary<string, string> ReadGiven(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException(
                """Данные (given) — объект JSON вида {"l": "12 m"}.""",
                """The givens are a JSON object like {"l": "12 m"}."""
            );
        }

        return json.EnumerateObject()
            .Where(item => item.Value.ValueKind != JsonValueKind.Null)
            .ToDictionary(item => item.Name, item => item.Value.AsText(item.Name));
    }
}
