using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Rendering.Paper;
using Tutor.Rendering.Paper.Docx;

namespace Tutor.App.Work;

internal static class Printing
{
    public static FileContentResult AsDocx(this Printout printout, string name) =>
        new(PrintoutDocx.Write(printout), PrintoutDocx.MediaType)
        {
            FileDownloadName = Downloads.FileName(name, "docx"),
        };
}
