namespace Tutor.Browser.Tests;

/// <summary>Signs in through the form, in either language.</summary>
internal static class SigningIn
{
    public static async Task SignInAsync(this Tab tab, string code)
    {
        await tab.Page.GotoAsync("/sign-in");
        await tab.Page.FillAsync("[name=code]", code);
        await tab.Page.PressAsync("[name=code]", "Enter");
        await tab.Page.ArrivedAsync("/student$");
    }

    public static async Task SignInAsync(this Tab tab, string login, string password)
    {
        await tab.Page.GotoAsync("/sign-in");
        await tab.Page.FillAsync("[name=Login]", login);
        await tab.Page.FillAsync("[name=password]", password);
        await tab.Page.PressAsync("[name=password]", "Enter");
        await tab.Page.ArrivedAsync("/teacher$");
    }
}
