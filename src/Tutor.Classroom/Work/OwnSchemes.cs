using System.Text.Json;
using Tutor.Classroom.Authoring.Schemes;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Engine.Content;
using Tutor.Engine.Schemes;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Classroom.Work;

/// <summary>
/// Practice on a scheme that a student has drawn. It gives every key on request, so a scheme that is open for marks is
/// refused.
/// </summary>
public sealed class OwnSchemes(SheetStore sheets, CurrentContent content)
{
    /// <summary>A teacher's task cannot have this name.</summary>
    public const string TaskId = "own_scheme";

    public const int MostMembers = 21;
    public const int MostLoads = 12;
    public const int MostInDay = 20;
    public const int MostKept = 200;

    /// <summary>Reads it without asking whether it is a structure.</summary>
    /// <exception cref="BadInputException">A cell cannot be read, or the scheme is too large.</exception>
    public static Scheme Read(SchemeForm form) => BareScheme.Read(JsonOf(form));

    /// <summary>The latest first.</summary>
    public async Task<IReadOnlyList<StudentSheet>> OfAsync(Student student) =>
        [
            .. (await sheets.FindAsync(StudentSheet.ByOwner, student.Id))
                .Where(sheet => sheet.TaskId == TaskId)
                .OrderByDescending(sheet => sheet.IssuedAt),
        ];

    /// <returns>The student's sheet of this scheme, which is a new one unless they have drawn it before.</returns>
    public async Task<StudentSheet> StartAsync(Student student, SchemeForm form)
    {
        var json = JsonOf(form);
        var earlier = await OfAsync(student);
        if (earlier.Count >= MostKept || earlier.Count(one => one.IssuedAt > sheets.Now.AddDays(-1)) >= MostInDay)
        {
            throw new BadInputException(
                $"Своих схем может быть до {MostInDay} за сутки и до {MostKept} всего.",
                $"You may have {MostInDay} schemes of your own in a day, and {MostKept} in all."
            );
        }

        // This also finds any fault of the scheme before anything is stored.
        var likeness = new SchemeLikeness(BareScheme.VariantOf(content.Shipped, json));
        if (await IsOpenAsync(sheets, likeness, await OpenLikeAsync(likeness, student.GroupId), student.GroupId))
        {
            throw new BadInputException(
                "Такая же или очень похожая схема сейчас выдана на оценку, поэтому решать её здесь нельзя.",
                "This scheme, or one very like it, is now set for marks, so it cannot be solved here."
            );
        }

        var files = new Dictionary<string, string>
        {
            [$"rubrics/own/{TaskId}.yaml"] = $"title: Своя схема || Own scheme\ntopic: bending\nschemes: [{json}]\n",
            [$"variants/own/{TaskId}.yaml"] = "given: {}\n",
        };
        var library = new ContentLibrary(new MemoryContent(files, content.Shipped.Files));
        var version = await sheets.Versions.GetAsync(await sheets.Versions.KeepAsync(library, TaskId));
        if (earlier.FirstOrDefault(one => one.Version == version.Id) is { } known)
        {
            return known;
        }

        var sheet = sheets.New(student.Id, version, Variant.FromSeed(version.Task, "1"), SheetRules.Practice);
        await sheets.Store.InsertAsync(StudentSheet.Set, sheet);
        return sheet;
    }

    /// <summary>Whether the student has been set this scheme since they drew it.</summary>
    internal static async Task<bool> IsHeldAsync(SheetStore sheets, StudentSheet own)
    {
        var open = (await sheets.FindAsync(StudentSheet.ByOwner, own.Owner))
            .Where(sheet => sheet.AssignmentId is not null && sheet.IsOpenForMarks(sheets.Now))
            .ToList();
        return open.Count > 0
            && await IsOpenAsync(sheets, new SchemeLikeness(await sheets.VariantOfAsync(own)), open, open[0].GroupId);
    }

    private static JsonElement JsonOf(SchemeForm form) =>
        form.AllMembers.Count <= MostMembers && form.Loads.Count <= MostLoads
            ? JsonSerializer.SerializeToElement(new SchemeJson(form, book: null).Write())
            : throw new BadInputException(
                $"В своей схеме может быть до {MostMembers} стержней и до {MostLoads} нагрузок.",
                $"A scheme of your own may have {MostMembers} members and {MostLoads} loads."
            );

    /// <summary>
    /// Round answers repeat by chance in a whole university, so those are compared only in one group.
    /// </summary>
    private static async Task<bool> IsOpenAsync(
        SheetStore sheets,
        SchemeLikeness likeness,
        List<StudentSheet> open,
        string? groupId
    )
    {
        foreach (var sheet in open)
        {
            var variant = await sheets.VariantOfAsync(sheet);
            if (likeness.HasLayoutOf(variant) || (sheet.GroupId == groupId && likeness.HasAnswersOf(variant)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The open sheets of the student's group, and those anywhere that stand on the same supports.</summary>
    private async Task<List<StudentSheet>> OpenLikeAsync(SchemeLikeness likeness, string groupId)
    {
        var alike = await sheets.ListAsync(StudentSheet.BySupports, likeness.Supports, CancellationToken.None);
        return
        [
            .. alike
                .UnionBy(await sheets.FindAsync(StudentSheet.ByGroup, groupId), sheet => sheet.Id)
                .Where(sheet => sheet.IsOpenForMarks(sheets.Now)),
        ];
    }
}
