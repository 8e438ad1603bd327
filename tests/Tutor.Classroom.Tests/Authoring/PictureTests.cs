using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Tutor.Classroom.Authoring;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Paper;
using Tutor.Rendering.Paper.Docx;
using Tutor.Rendering.Pictures;
using Tutor.Rendering.Tasks;
using static Tutor.Classroom.Tests.Authoring.Bench;

namespace Tutor.Classroom.Tests.Authoring;

public sealed class PictureTests
{
    private static readonly Picture Png = Picture.Read(SamplePictures.Png(30));
    private static readonly Picture Svg = Picture.Read(SamplePictures.Svg());

    private static readonly Classroom.Authoring.Building.TaskForm Form = Rivets with
    {
        Tables = [new("№\tСхема\tF, кН\td, мм\tn\n1\t2\t120\t17\t4\n2\t1\t60\t20\t3")],
    };

    [Theory]
    [InlineData("<script>bad()</script>")]
    [InlineData("<g onclick='bad()'/>")]
    [InlineData("<a x:href='javascript:bad()'/>")]
    [InlineData("<image href='/bad.png'/>")]
    [InlineData("<use x:href='bad.svg#a'/>")]
    [InlineData("<foreignObject><p xmlns='http://www.w3.org/1999/xhtml'>bad</p></foreignObject>")]
    [InlineData("<style>@import 'bad.css';</style>")]
    [InlineData("<g style='fill: u\\72l(bad.svg)'/>")]
    [InlineData("<set attributeName='href' to='bad'/>")]
    [InlineData("<?xml-stylesheet href='bad.css'?>")]
    public void An_SVG_keeps_only_its_drawing(string inside)
    {
        var text = Picture.Read(SamplePictures.Svg(inside + "<g fill='url(#hatch)'/>")).FileText;

        Assert.DoesNotContain("bad", text, StringComparison.Ordinal);
        Assert.Contains("<circle", text, StringComparison.Ordinal);
        Assert.Contains("url(#hatch)", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_is_no_whole_picture_is_refused() =>
        Assert.All<byte[]>(
            [
                [],
                "<html></html>"u8.ToArray(),
                SamplePictures.Png(30)[..^20],
                SamplePictures.Png(900),
                [0xFF, 0xD8, 0xFF, 0xE0, 0, 0],
                SamplePictures.Svg(attributes: ""),
                SamplePictures.Svg(string.Concat(Enumerable.Repeat("<g>", 5000))),
                [.. "<!DOCTYPE svg [<!ENTITY a 'b'>]>"u8, .. SamplePictures.Svg("<text>&a;</text>")],
            ],
            bytes => Assert.Throws<BadInputException>(() => Picture.Read(bytes))
        );

    [Fact]
    public void Each_variant_is_printed_with_its_schemes_picture_and_Word_gets_each_once()
    {
        var sheet = Sound(Form, Blank.WithPicture("1", Svg).WithPicture("2", Png));
        var tasks = ((int[])[1, 2, 1])
            .Select(row => new IssuedTask(
                "",
                new TaskView(Variant.FromNumber(sheet, row), new RenderOptions(Language.En))
            ))
            .ToList();

        using var word = WordprocessingDocument.Open(
            new MemoryStream(PrintoutDocx.Write(Printouts.TaskSheets(Language.En, tasks))),
            false
        );

        var figure = Assert.Single(tasks[0].View.StatementFigures());
        Assert.Equal("Scheme 2", figure.Caption);
        Assert.Contains(Png.DataAddress, figure.Svg, StringComparison.Ordinal);
        Assert.Empty(
            new OpenXmlValidator(FileFormatVersions.Office2019)
                .Validate(word, TestContext.Current.CancellationToken)
                .Select(fault => fault.Description)
        );
        Assert.Equal(
            ["image/png", "image/png", "image/svg+xml"],
            word.MainDocumentPart!.ImageParts.Select(part => part.ContentType).Order()
        );
    }

    [Fact]
    public void A_scheme_without_a_picture_is_a_fault()
    {
        var fault = Assert.Single(Build(Form, Blank.WithPicture("2", Png), audits: true).Report.Faults);

        Assert.Equal(("pictures", "There is no picture for the scheme: 1."), (fault.Field, fault.Message.En));
    }

    [Fact]
    public void An_image_inside_the_statement_is_a_fault()
    {
        var draft = Build(Rivets).Draft.Replace(OwnFiles.Required(Id)[2], "![Схема](a.png)");

        var faults = DraftCheck.Run(Shipped, new CheckRequest(Id, draft.Files, Language.En, Audits: true, 1)).Faults;

        Assert.Contains(faults, fault => fault.Message.En.Contains("Upload it", StringComparison.Ordinal));
    }

    [Fact]
    public void An_archive_holds_the_pictures_as_they_are_and_gives_back_the_form()
    {
        var draft = Build(Form, Blank.WithPicture("", Svg).WithPicture("2", Png)).Draft;

        var bytes = TaskArchive.Write(draft.Files);

        using var archive = new ZipArchive(new MemoryStream(bytes));
        Assert.Equal(SamplePictures.Png(30).Length, archive.GetEntry("templates/teachers/own.picture-2.png")!.Length);
        Assert.True(OwnFiles.AreSame(draft.Files, TaskArchive.Read(bytes).Files));
    }
}
