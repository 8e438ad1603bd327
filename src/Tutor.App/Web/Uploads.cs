using Tutor.Classroom.Files;

namespace Tutor.App.Web;

internal static class Uploads
{
    /// <summary>Refuses a file beyond the limit, in words for the person who sent it.</summary>
    public static byte[] ReadAll(this IFormFile file)
    {
        using var stream = file.OpenReadStream();
        return FileLimits.ReadAll(stream);
    }
}
