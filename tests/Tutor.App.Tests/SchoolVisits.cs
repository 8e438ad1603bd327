namespace Tutor.App.Tests;

/// <summary>Visitors who have signed in through the form.</summary>
internal static class SchoolVisits
{
    public static async Task<Visitor> TeacherAsync(this School school, string language = "en")
    {
        var visitor = new Visitor(school.Site, language);
        Assert.Equal("/teacher", (await visitor.SignInAsync(school.Teacher.Login, School.Password)).Path);
        return visitor;
    }

    public static async Task<Visitor> StudentAsync(this School school, int student = 0, string language = "en")
    {
        var visitor = new Visitor(school.Site, language);
        Assert.Equal("/student", (await visitor.SignInAsync(await school.CodeAsync(student))).Path);
        return visitor;
    }

    public static async Task<WebPage> SignInAsync(this Visitor visitor, string login, string password) =>
        await visitor.SubmitAsync(
            await visitor.GetAsync("/sign-in"),
            "css=form[action*=Teacher] button",
            ("Login", login),
            ("password", password)
        );

    public static async Task<WebPage> SignInAsync(this Visitor visitor, string code) =>
        await visitor.SubmitAsync(
            await visitor.GetAsync("/sign-in"),
            "css=form[action*=Student] button",
            ("code", code)
        );

    /// <summary>Opens the page and presses a button on it.</summary>
    public static async Task<WebPage> PressAsync(
        this Visitor visitor,
        string path,
        string button,
        params (string Name, string Value)[] fields
    ) => await visitor.SubmitAsync(await visitor.GetAsync(path), button, fields);
}
