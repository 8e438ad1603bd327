using System.Globalization;
using System.Net;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Rendering.Audit;
using Tutor.Rendering.Defence;

namespace Tutor.App.Tests.Work;

public sealed class DefenceTests
{
    private const string Shaft = "shaft-bending-torsion";

    [Fact]
    public void The_questions_cover_the_manuals_34_and_length_does_not_betray_the_right_choice()
    {
        var content = new ContentLibrary(new FolderContent(AppContext.BaseDirectory));
        (string Task, int Chapter, int Count)[] chapters =
        [
            (Shaft, 2, 10),
            ("column-eccentric", 3, 12),
            ("column-built-up", 4, 12),
        ];

        Assert.All(chapters, one =>
            Assert.Equal(
                Enumerable.Range(1, one.Count).Select(number => $"katkalo-2022/{one.Chapter}#{number}"),
                QuestionBank.For(content, one.Task).Select(banked => banked.Covers)
            )
        );
        var choices = chapters
            .SelectMany(one => QuestionBank.For(content, one.Task))
            .Select(banked => banked.Question.Choices)
            .ToList();
        Assert.All(choices, some => Assert.Equal((4, 1), (some.Count, some.Count(choice => choice.WhyWrong is null))));
        Assert.InRange(
            choices.Count(some => some.Skip(1).All(wrong => wrong.Say.Ru.Length < some[0].Say.Ru.Length)),
            0,
            choices.Count / 3
        );
    }

    [Theory]
    [InlineData("{ask: Что? || What?, right: Да || Yes, wrong: [{say: Нет || No}]}", "'why' is missing")]
    [InlineData("{ask: Что? || What?, right: Да || Yes, wrong: [{say: Да || Yes, why: Так || So}]}", "all different")]
    [InlineData(
        "{ask: Что? || What?, right: Да || Yes, wrong: [{say: Нет || No, why: Потому || Потому}]}",
        "Russian word"
    )]
    public void The_audit_finds_a_faulty_question(string question, string reason)
    {
        const string path = "templates/defence/more.yaml";
        var files = new Dictionary<string, string> { [path] = $"tasks: [{Shaft}]\nquestions:\n  - {question}" };
        var content = new ContentLibrary(new MemoryContent(files, new FolderContent(AppContext.BaseDirectory)));

        var fault = Assert.Single(
            FullAudit.Run(content, [Shaft], seeds: 1, TestContext.Current.CancellationToken).Faults,
            fault => fault.Place.File == path
        );

        Assert.Equal(3, fault.Place.Line);
        Assert.Contains(reason, fault.Message.En);
    }

    [Fact]
    public async Task Four_right_of_five_defend_an_accepted_sheet_and_nothing_is_told_before()
    {
        await using var desk = await Desk.OpenAsync(taskId: Shaft);
        using var teacher = await desk.School.TeacherAsync();
        Assert.Empty((await desk.Student.GetAsync($"{desk.Address}/defence")).All("main button"));
        await teacher.PressAsync(desk.Address, "Accept");
        var start = await desk.Student.GetAsync((await desk.PageAsync()).Link("Go to the defence"));

        var page = await desk.Student.SubmitAsync(start, "Start the defence");
        Assert.Equal(page.Text, (await desk.Student.SubmitAsync(start, "Start the defence")).Text);
        var questions = await QuestionsAsync(desk);
        var whys = questions
            .SelectMany(question => question.Choices)
            .Select(choice => choice.WhyWrong?.En.Split('$')[0])
            .Where(why => why?.Length > 15);
        Assert.All(whys, why => Assert.DoesNotContain(why!, page.Document.DocumentElement.TextContent));
        Assert.All(page.Document.QuerySelectorAll(".question label").Index(), label =>
            Assert.Matches(
                $"""^<label>\s*<input type="radio" name="question-\d" value="{label.Index % 4}"( aria-label="[^"]+")? required=""><span>""",
                label.Item.OuterHtml
            )
        );

        var refused = await desk.Student.SubmitAsync(page, "Send the answers", Answers(questions, right: 4)[..4]);
        Assert.Equal(("Choose an answer to question 5.", 4), (refused.Problem, refused.All("[checked]").Count));
        var result = await desk.Student.SubmitAsync(page, "Send the answers", Answers(questions, right: 4));

        Assert.Equal("Try 1: 4 of 5 passed", result.TextOf(".quiz h2"));
        Assert.StartsWith(
            questions[4].Choices.First(choice => choice.WhyWrong is not null).WhyWrong!.En.Split('$')[0].Trim(),
            result.TextOf(".why")
        );
        Assert.Equal(SheetState.Defended, (await desk.StoredAsync()).State);
        var regraded = await desk.Site.Get<Marking>().PreviewRegradeAsync(await desk.StoredAsync());
        Assert.Equal(SheetState.Defended, regraded.State);

        await teacher.PressAsync(desk.Address, "Undo the defence");
        Assert.Equal(HttpStatusCode.BadRequest, (await desk.Student.SubmitAsync(start, "Start the defence")).Status);
    }

    [Fact]
    public async Task A_second_try_has_new_questions_and_only_the_teacher_gives_a_third()
    {
        await using var desk = await Desk.OpenAsync(taskId: Shaft);
        using var teacher = await desk.School.TeacherAsync();
        await teacher.PressAsync(desk.Address, "Accept");
        var address = $"{desk.Address}/defence";

        var (first, second) = (await FailAsync("Start the defence"), await FailAsync("Try again"));
        Assert.Equal(10, first.Concat(second).DistinctBy(question => question.Ask).Count());
        Assert.True(
            first
                .Concat(second)
                .DistinctBy(question => question.Choices.TakeWhile(choice => choice.WhyWrong is not null).Count())
                .Count() > 1
        );
        Assert.Equal(SheetState.Accepted, (await desk.StoredAsync()).State);
        var spent = await desk.Student.GetAsync(address);
        Assert.Empty(spent.All("main button"));
        var token = new FormUrlEncodedContent(spent.Form("Sign out").Values);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await desk.Student.SendAsync(HttpMethod.Post, $"{address}?handler=Grant", token)).Status
        );

        var seen = await teacher.PressAsync(address, "Give another try");
        Assert.Equal(["Try 2: 3 of 5 not passed", "Try 1: 3 of 5 not passed"], seen.All(".quiz h2"));
        var third = await desk.Student.PressAsync(address, "Try again");
        Assert.Equal((5, 0), (third.All("fieldset").Count, third.All(".quiz").Count));

        async Task<IReadOnlyList<Question>> FailAsync(string button)
        {
            var page = await desk.Student.PressAsync(address, button);
            var questions = await QuestionsAsync(desk);
            await desk.Student.SubmitAsync(page, "Send the answers", Answers(questions, right: 3));

            // Going back in the browser and sending what the result showed changes nothing.
            await desk.Student.SubmitAsync(page, "Send the answers", Answers(questions, right: 5));
            return questions;
        }
    }

    [Fact]
    public async Task A_task_with_few_written_questions_is_defended_on_the_students_own_answers()
    {
        await using var desk = await Desk.OpenAsync();
        await desk.CheckAsync("sigma", "20");
        await desk.CheckAsync("epsilon", "0.0001");
        await desk.CheckAsync("delta", "0.777");
        using var teacher = await desk.School.TeacherAsync();
        await teacher.PressAsync(desk.Address, "Accept");

        var page = await desk.Student.PressAsync($"{desk.Address}/defence", "Start the defence");
        var questions = await QuestionsAsync(desk);
        var own = questions.Where(question => question.Ask.En.StartsWith("Double", StringComparison.Ordinal)).ToList();

        // Stress and strain are in proportion to the force. The wrong elongation is not asked about.
        Assert.Equal((5, 2), (questions.Count, own.Count));
        Assert.All(own, question =>
            Assert.Equal("It is multiplied by 2", question.Choices.Single(choice => choice.WhyWrong is null).Say.En)
        );
        Assert.DoesNotContain(own, question => question.Ask.En.Contains("Elongation", StringComparison.Ordinal));
        await desk.Student.SubmitAsync(page, "Send the answers", Answers(questions, right: 5));
        Assert.Equal(SheetState.Defended, (await desk.StoredAsync()).State);
    }

    [Theory]
    [InlineData(Shaft, false)]
    [InlineData(TieTask.Id, true)]
    public async Task Without_a_quiz_the_teacher_hears_the_defence(string taskId, bool offersQuiz)
    {
        await using var desk = await Desk.OpenAsync(new SheetRules { OffersQuiz = offersQuiz }, taskId);
        using var teacher = await desk.School.TeacherAsync();
        var review = await teacher.PressAsync(desk.Address, "Accept");

        Assert.Contains("defended orally", (await desk.Student.GetAsync($"{desk.Address}/defence")).Text);
        await teacher.SubmitAsync(review, "Mark as defended");
        Assert.Equal(SheetState.Defended, (await desk.StoredAsync()).State);
    }

    private static async Task<IReadOnlyList<Question>> QuestionsAsync(Desk desk) =>
        (await desk.HistoryAsync()).Last(entry => entry.Questions is not null).Questions!;

    private static (string Name, string Value)[] Answers(IReadOnlyList<Question> questions, int right) =>
        [
            .. questions.Select(
                (question, at) =>
                    (
                        $"question-{at + 1}",
                        question
                            .Choices.Index()
                            .First(choice => choice.Item.WhyWrong is null == at < right)
                            .Index.ToString(CultureInfo.InvariantCulture)
                    )
            ),
        ];
}
