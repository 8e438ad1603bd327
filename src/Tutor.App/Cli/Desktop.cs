using System.ComponentModel;
using System.Diagnostics;

namespace Tutor.App.Cli;

/// <summary>The screen of somebody who starts Tutor with a double click.</summary>
internal static class Desktop
{
    public static bool IsPresent =>
        OperatingSystem.IsLinux()
            ? Environment.GetEnvironmentVariable("DISPLAY") + Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")
                != ""
            : Environment.UserInteractive && !Console.IsOutputRedirected;

    public static void Browse(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser; the address has been printed.
        }
    }

    /// <summary>Windows closes the window of a program that has ended, with its last words unread.</summary>
    public static void HoldWindow(Invocation invocation)
    {
        if (OperatingSystem.IsWindows() && !Console.IsInputRedirected)
        {
            invocation.WriteLine(
                invocation.T("Чтобы закрыть окно, нажмите Enter.", "Press Enter to close this window.")
            );
            Console.ReadLine();
        }
    }
}
