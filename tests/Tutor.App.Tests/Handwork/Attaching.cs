using Tutor.App.Tests.Marks;

namespace Tutor.App.Tests.Handwork;

internal static class Attaching
{
    public static async Task<WebPage> AttachAsync(this Lesson lesson, params (string Name, byte[] Bytes)[] files)
    {
        var (action, values) = (await lesson.Student.GetAsync($"{lesson.Sheet}/files")).Form("Attach");
        using var content = new MultipartFormDataContent();
        values.ForEach(value => content.Add(new StringContent(value.Value), value.Key));
        Array.ForEach(files, file => content.Add(new ByteArrayContent(file.Bytes), "uploads", file.Name));
        return await lesson.Student.SendAsync(HttpMethod.Post, action, content);
    }

    public static async Task<string> FileAddressAsync(this Lesson lesson) =>
        $"{lesson.Sheet}/files?handler=File&id={(await lesson.ProgressAsync()).Files[^1].Id}";

    public static async Task<WebPage> HandInAsync(this Lesson lesson) =>
        await lesson.Student.SubmitAsync(await lesson.Student.GetAsync(lesson.Sheet), "Hand in");

    public static async Task<WebPage> ReviewAsync(
        this Lesson lesson,
        string button,
        params (string Name, string Value)[] fields
    ) => await lesson.Teacher.SubmitAsync(await lesson.Teacher.GetAsync(lesson.Review), button, fields);
}
