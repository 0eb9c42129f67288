! The absorbance of graphene ribbons, with an elliptical and with a step profile.
!
!   gfortran spectrum.f90 $(pkg-config --cflags --libs hope-fortran) -o spectrum && ./spectrum
program spectrum
  use, intrinsic :: iso_fortran_env, only: real64
  use hope
  implicit none

  character(*), parameter :: nl = new_line("a")
  character(*), parameter :: ribbons = &
    "period = '8 um'"//nl// &
    "[[layer]]"//nl// &
    "permittivity = 3"//nl// &
    "[[layer]]"//nl// &
    "sheet = 'drude'"//nl// &
    "fermi_level = '0.4 eV'"//nl// &
    "damping = '3.7 meV'"//nl// &
    "envelope = 'elliptical'"//nl// &
    "fill = 0.5"//nl// &
    "[[layer]]"//nl// &
    "permittivity = 4"
  character(10), parameter :: envelopes(2) = [character(10) :: "elliptical", "step"]
  integer, parameter :: points = 24

  type(hope_plan) :: plan
  real(real64), dimension(points) :: terahertz, r, t, a
  integer :: i, k

  terahertz = [(0.5_real64*i, i=1, points)]
  call check(hope_plan_create(ribbons, plan))
  print "(a)", "envelope,frequency_THz,R,T,A"
  do k = 1, size(envelopes)
    call check(hope_plan_set(plan, "layer.envelope="//envelopes(k)))
    call check(hope_plan_solve(plan, terahertz, reflectance=r, transmittance=t, absorbance=a))
    do i = 1, points
      print "(a, ',', f0.1, 3(',', f11.9))", trim(envelopes(k)), terahertz(i), r(i), t(i), a(i)
    end do
  end do
  call check(hope_plan_free(plan))

contains

  subroutine check(code)
    integer, intent(in) :: code
    if (code /= HOPE_OK) error stop hope_last_error()
  end subroutine

end program
