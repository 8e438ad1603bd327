using System.Globalization;

namespace Tutor.Content.Tests.Textbook;

/// <summary>
/// Textbook examples, as re-worked in FOSSEE/Python-Textbook-Companions@d34b2ae; the vibration is the example of
/// sopromat.xyz. Where a task designs what the book gives, the limits are chosen so that it adopts the book's size.
/// </summary>
public sealed class PublishedExampleTests
{
    private const string Steel = "material = steel; E = 200 GPa; nu = 0.3; sigma_adm = 160";
    private const string Pulleys = "driver = 1; l[1] = 1; l[2] = 1; l[3] = 1; c = 0.8; tau_adm = 40";
    private const string SteelBar = "scheme = tight; material[1] = steel; material[2] = steel; material[3] = steel";
    private const string Rigid = "c = 100; sigma_adm = 160";
    private const string Vessel = "p = 0.8; theory = third; sigma_w = 80";
    private const string Iron =
        "n = 3; z_A = 0; F = 0.000001; F_dir = down; q_dir = down; z_q1 = 0; sigma_t = 30; sigma_c = 90";
    private const string Square =
        "scheme = quarter; shape = rectangle; h = 50; b_1 = 50; F = 0.000001; F_dir = down; M_0 = -2.083; "
        + "sigma_adm = 160";

    [Theory]
    [InlineData(
        "Beer 7.02",
        "stress-state",
        $"{Steel}; sigma_x = 50; sigma_y = -10; tau_x = -40; alpha = 30",
        "sigma_max 70e6, sigma_min -30e6, R 50e6, sigma_0 20e6, alpha_0 0.4636"
    )]
    [InlineData(
        "Beer, sample 7.2",
        "stress-state",
        $"{Steel}; sigma_x = 100; sigma_y = 60; tau_x = 48; alpha = 30",
        "sigma_max 132e6, sigma_min 28e6, alpha_0 -0.588, sigma_alpha 48.42e6, sigma_beta 111.58e6, tau_alpha 41.31e6"
    )]
    [InlineData(
        "Gere 3.2",
        "shaft-sizing",
        $"{Pulleys}; n = 238.73; P[2] = 10; P[3] = 10; P[4] = 10; theta_adm = 0.75; G = 78",
        "T_max 1200, d_tau 53.46e-3, D_tau 63.73e-3, d_theta 58.82e-3, D_theta 67.10e-3"
    )]
    [InlineData(
        "Pytel 3.1",
        "shaft-sizing",
        $"{Pulleys}; n = 120; P[2] = 5; P[3] = 5; P[4] = 10; theta_adm = 2; G = 83",
        "T_max 1591.5, d_tau 58.74e-3, d_theta 48.64e-3"
    )]
    [InlineData(
        "Bhavikatti 2.15",
        "bar-fixed-ends",
        $"{SteelBar}; n = 3; l[1] = 0.275; l[2] = 0.15; l[3] = 0.375; A[1] = 4.909; A[2] = 4.909; A[3] = 4.909; "
            + "F[1] = 30; F[2] = -60",
        "R_A 8440, R_B 21560, sigma[1] -17.19e6, sigma[2] -78.3e6, sigma[3] 43.93e6, Delta_l[3] 0.08236e-3"
    )]
    [InlineData(
        "Beer 2.04",
        "bar-fixed-ends",
        $"{SteelBar}; material[4] = steel; n = 4; l[1] = 0.15; l[2] = 0.15; l[3] = 0.15; l[4] = 0.15; "
            + "A[1] = 2.5; A[2] = 2.5; A[3] = 4; A[4] = 4; F[1] = 300; F[2] = 0; F[3] = 600",
        "R_B -576.92e3, R_A -323.08e3"
    )]
    [InlineData(
        "Bhavikatti 6.16",
        "shaft-fixed-ends",
        "n = 2; shape[1] = circle; shape[2] = ring; l[1] = 0.6; l[2] = 0.4; d[1] = 60; d[2] = 60; d_in[2] = 30; "
            + "m[1] = 2; tau_adm = 60",
        "T[1] 831.2, T[2] -1168.8, tau[1] 19.6e6, tau[2] 29.4e6"
    )]
    [InlineData(
        "Sarkar 16.6, under its failure load",
        "riveted-joint",
        "scheme = butt; F = 276.48; t = 12; t_1 = 8; d = 18; k = 1; b = 80; tau_adm = 320; sigma_b = 640; "
            + "sigma_adm = 460",
        "n_bearing 2, n 2, n_shear 1.6977, sigma_net 371.6e6"
    )]
    [InlineData(
        "Gere 1.5, with its stresses as the limits",
        "riveted-joint",
        "scheme = pin; F = 53.379; t = 19.05; t_1 = 15.875; b = 100; tau_adm = 93.64; sigma_b = 147.09; "
            + "sigma_adm = 160",
        "d_shear 19.05e-3, d_bearing 19.05e-3"
    )]
    [InlineData(
        "Pytel 12.5",
        "impact",
        $"{Rigid}; scheme = simple; l = 1.2; a = 0.6; shape = rectangle; b = 60; h = 30; F = 0.7848; H = 1",
        "delta_st 1.0464e-3, k_d 5.485, sigma_d 143.5e6"
    )]
    [InlineData(
        "Gere 2.16",
        "impact",
        $"{Rigid}; scheme = rod; l = 2; d = 15; F = 0.1962; H = 15; E = 210 GPa",
        "delta_d 1.79e-3, sigma_d 188.13e6"
    )]
    [InlineData(
        "sopromat.xyz, on a cantilever that sags by its 1.1 mm",
        "forced-vibration",
        "scheme = cantilever; l = 1.3021; rolled = 20; Q = 11; m_0 = 150; e = 2.5; n = 649.35; g = 10; sigma_adm = 100",
        "delta_st 1.1e-3, F_0 1734, omega_0 95.35, beta 2.035, k_d 1.321"
    )]
    [InlineData(
        "Gere 8.2",
        "thin-vessel",
        $"{Vessel}; scheme = cylinder; D = 3.6; beta = 55; sigma_adm = 73",
        "t 0.02, sigma_t 72e6, sigma_m 36e6, tau_max 36e6, eps_t 306e-6, eps_m 72e-6, sigma_n 47.84e6"
    )]
    [InlineData(
        "Popov 3.3",
        "thin-vessel",
        $"{Vessel}; scheme = cylinder; D = 2; beta = 55; sigma_adm = 82; nu = 0.25",
        "t 0.01, sigma_t 80e6, sigma_m 40e6, Delta_D 0.7e-3"
    )]
    [InlineData(
        "Popov 3.4",
        "thin-vessel",
        $"{Vessel}; scheme = sphere; D = 2; sigma_adm = 41; nu = 0.25",
        "t 0.01, sigma_t 40e6, Delta_D 0.3e-3"
    )]
    [InlineData(
        "Beer, sample 4.2",
        "beam-cast-iron",
        $"{Iron}; scheme = cantilever; l[1] = 1; l[2] = 1; l[3] = 1; z_F = 1; M = 3; M_dir = cw; z_M = 3; "
            + "q = 0.000001; z_q2 = 2; shape = tee; b_1 = 90; t_1 = 20; h_w = 40; t_w = 30",
        "y_2 0.038, I_x 868e-9, tension[2] 76.04e6, compression[2] 131.34e6"
    )]
    [InlineData(
        "Bhavikatti 4.4, under 1 kN/m",
        "beam-cast-iron",
        $"{Iron}; scheme = simple; l[1] = 2; l[2] = 2; l[3] = 2; z_B = 6; z_F = 2; M = 0.000001; M_dir = cw; z_M = 4; "
            + "q = 1; z_q2 = 6; shape = unequal; b_1 = 160; t_1 = 40; h_w = 120; t_w = 20; b_2 = 80; t_2 = 40",
        "y_1 78.67e-3, I_x 60.14e-6, k[1] 5.096"
    )]
    [InlineData(
        "Bhavikatti 6.22",
        "spring-helical",
        "scheme = single; F = 0.45; f_req = 72; C = 12.5; correction = none; tau_adm = 100",
        "d 0.012, n 10, tau_max 99.47e6, lambda 73.24e-3, stiffness 6144, U 16.479"
    )]
    [InlineData("Popov 6.10", "curved-bar", $"{Square}; R_1 = 225", "sigma_in 107.09e6, sigma_out -93.68e6")]
    [InlineData("Popov 6.10", "curved-bar", $"{Square}; R_1 = 50", "sigma_in 128.73e6, sigma_out -81.03e6")]
    [InlineData(
        "Beer, sample 4.11, under its largest force",
        "curved-bar",
        "scheme = quarter; shape = tee; h = 60; b_1 = 80; b_2 = 20; t = 20; R_1 = 30; F = 8.55; F_dir = up; "
            + "M_0 = 0.513; "
            + "sigma_adm = 50",
        "R 0.05, e 4.39e-3, sigma_in -50e6"
    )]
    public void A_task_gives_the_books_values(string book, string taskId, string data, string valuesInSi)
    {
        TestContext.Current.TestOutputHelper?.WriteLine(book);
        var task = Solved.Given(taskId, data);

        foreach (var pair in valuesInSi.Split(", ").Select(pair => pair.Split(' ')))
        {
            task.Agrees(pair[0], double.Parse(pair[1], CultureInfo.InvariantCulture), tolerance: 1e-3);
        }
    }
}
