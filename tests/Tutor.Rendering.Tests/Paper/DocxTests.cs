using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Drawing.Wordprocessing;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;
using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Paper;
using Tutor.Rendering.Paper.Docx;
using Tutor.Rendering.Tasks;
using Equations = DocumentFormat.OpenXml.Math;

namespace Tutor.Rendering.Tests.Paper;

public sealed class DocxTests
{
    private const int PerMillimetre = 36_000;
    private static readonly Cover Cover = new() { Year = 2026, Student = "A\u0001 \uFFFF name" };

    [Theory]
    [InlineData("shaft-bending-torsion", Language.Ru)]
    [InlineData("column-eccentric", Language.En)]
    [InlineData("frame-determinate", Language.Ru)]
    [InlineData("column-built-up", Language.Ru)]
    [InlineData("purlin-oblique-bending", Language.En)]
    public void Every_kind_of_printout_is_valid_Open_XML(string taskId, Language language)
    {
        var variant = Variant.FromSeed(Demo.Shipped.Load(taskId), "1");
        var (view, solution) = (new TaskView(variant, new RenderOptions(language)), Solution.Of(variant));
        var graded = Grader.Grade(
            variant,
            solution.Steps.ToDictionary(step => step.Id, step => solution.ValueOf(step)!.Code)
        );
        IssuedTask[] tasks = [new("First", view), new("Second", view)];
        Assert.True(graded.IsSolved);

        foreach (
            var printout in (Printout[])
                [
                    Printouts.TaskSheets(language, tasks),
                    Printouts.Key("Key", language, tasks),
                    Printouts.Report(view, graded, Cover, showsWorking: true),
                ]
        )
        {
            using var package = Open(printout);
            var faults = new OpenXmlValidator(FileFormatVersions.Office2013).Validate(
                package,
                TestContext.Current.CancellationToken
            );
            Assert.Empty(faults.Select(fault => $"{fault.Path?.XPath}: {fault.Description}"));
        }
    }

    [Fact]
    public void A_report_is_A4_with_a_frame_20_mm_from_the_left_edge_and_5_mm_from_the_others()
    {
        using var package = Open(Report("M=70"));
        var size = package.MainDocumentPart!.Document!.Descendants<PageSize>().Single();

        Assert.Equal((11_906u, 16_838u), (size.Width!.Value, size.Height!.Value));
        Assert.Equal(2, package.MainDocumentPart.HeaderParts.Count());
        Assert.All(
            package.MainDocumentPart.HeaderParts.Select(part => part.Header!.Descendants<Anchor>().Single()),
            frame =>
            {
                Assert.Equal(
                    [$"{20 * PerMillimetre}", $"{5 * PerMillimetre}"],
                    frame.Descendants<PositionOffset>().Select(offset => offset.Text)
                );
                Assert.Equal(
                    (210 - 20 - 5, 297 - 5 - 5),
                    (frame.Extent!.Cx! / PerMillimetre, frame.Extent.Cy! / PerMillimetre)
                );
            }
        );
    }

    [Fact]
    public void Equations_are_Word_s_own_and_figures_are_shapes()
    {
        using var package = Open(Report("M=70 W_req=333.3 beam=27 sigma=188.7 strong=yes mass=220.5"));
        var document = package.MainDocumentPart!.Document!;

        Assert.Contains(document.Descendants<Equations.Fraction>(), fraction =>
            fraction.Denominator!.InnerText == "371"
        );
        Assert.Contains(document.Descendants<Inline>(), figure =>
            figure.Descendants<TextBoxContent>().Any(label => label.InnerText.Contains("70", StringComparison.Ordinal))
        );
        Assert.Empty(package.MainDocumentPart.ImageParts);
    }

    private static Printout Report(string answers) =>
        Printouts.Report(Demo.View(), Demo.Graded(answers), Cover, showsWorking: true);

    private static WordprocessingDocument Open(Printout printout) =>
        WordprocessingDocument.Open(new MemoryStream(PrintoutDocx.Write(printout)), isEditable: false);
}
