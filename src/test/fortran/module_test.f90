! What the module adds to hope.h: strings, sections of arrays, sizes and optional arguments.
program module_test
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use, intrinsic :: iso_fortran_env, only: int32, real64
  use hope
  implicit none

  character(*), parameter :: nl = new_line("a")
  character(200), parameter :: bare_surface = &
    "[[layer]]"//nl//"index = 1"//nl//"[[layer]]"//nl//"index = 2"

  call strings_and_arrays()
  call columns()
  call threads()

contains

  recursive subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop "expected "//what//"; last error: "//hope_last_error()
  end subroutine

  !> Fresnel's formula at normal incidence, from vacuum.
  elemental real(real64) function fresnel(refractive_index)
    real(real64), intent(in) :: refractive_index
    fresnel = ((refractive_index - 1)/(refractive_index + 1))**2
  end function

  subroutine strings_and_arrays()
    type(hope_plan) :: plan, never_made
    real(real64) :: terahertz(5) = [1, -1, 2, -1, 3], table(2, 3), short(2)
    integer(int32) :: status(3)
    character(:), allocatable :: text

    call expect(len(hope_last_error()) == 0, "no error yet")
    call expect(index(hope_version(), ".") > 0, "a version")
    call expect(hope_plan_set(never_made, "period=1 um") == HOPE_BAD_PLAN, "no plan")
    call expect(hope_plan_create(bare_surface, plan, folder=".   ") == HOPE_OK, "a plan")
    call expect(hope_plan_set_hardware(plan, backend="scalar  ", threads=3) == HOPE_OK, "hardware")
    call expect(hope_plan_info(plan, "device ", text) == HOPE_OK, "a device")
    call expect(text == "CPU (3 threads)", "three threads")
    call expect(hope_plan_info(plan, "colour", text) == HOPE_BAD_ARGUMENT, "an unknown name")
    call expect(len(text) == 0, "no text")

    table = -1
    call expect(hope_plan_solve(plan, terahertz(::2), table(1, :), status=status) == HOPE_OK, &
                "sections to be solved")
    call expect(all(abs(table(1, :) - fresnel(2.0_real64)) < 1e-14), "Fresnel's R")
    call expect(all(table(2, :) < 0) .and. all(status == HOPE_STATUS_OK), "the rest untouched")
    call expect(hope_plan_solve(plan, terahertz(1:0), short(1:0)) == HOPE_OK, "no frequencies")
    call expect(hope_plan_solve(plan, terahertz(::2), error=short) == HOPE_BAD_ARGUMENT, "a size")
    call expect(index(hope_last_error(), "size") > 0, "a message on the size")
    call expect(hope_plan_solve(plan, terahertz(:2), short) == HOPE_BAD_INPUT, "a bad frequency")
    call expect(all(ieee_is_nan(short)), "no result")

    call expect(hope_plan_free(plan) == HOPE_OK, "to free")
    call expect(hope_plan_free(plan) == HOPE_BAD_PLAN, "to free once only")
  end subroutine

  !> Fresnel's r = -1/3 for an index of 2, shared between TM and TE by light that is linear at 60°.
  subroutine columns()
    type(hope_plan) :: plan
    real(real64) :: terahertz(2) = [1, 2], table(3, 3)
    integer(int32) :: status(2)

    call expect(hope_plan_create(bare_surface, plan) == HOPE_OK, "a plan")
    call expect(hope_plan_set(plan, "light.polarization=60 deg") == HOPE_OK, "linear light")
    table = 7
    call expect(hope_plan_solve_columns(plan, terahertz, "R, r_tm_re, r_te_re  ", table(:2, :), &
                                        status) == HOPE_OK, "columns in a section")
    call expect(all(abs(table(:2, 1) - fresnel(2.0_real64)) < 1e-14), "Fresnel's R")
    call expect(all(abs(table(:2, 2) + 1/6.0_real64) < 1e-14), "the TM amplitude")
    call expect(all(abs(table(:2, 3) + sqrt(3.0_real64)/6) < 1e-14), "the TE amplitude")
    call expect(all(table(3, :) > 6) .and. all(status == HOPE_STATUS_OK), "the rest untouched")
    call expect(hope_plan_solve_columns(plan, terahertz, "R,T,A", table) == HOPE_BAD_ARGUMENT, &
                "a row for each frequency")
    call expect(hope_plan_solve_columns(plan, terahertz, "R", table(:2, :)) == HOPE_BAD_ARGUMENT, &
                "a column for each name")
    call expect(hope_plan_free(plan) == HOPE_OK, "to free")
  end subroutine

  subroutine threads()
    integer :: i
    !$omp parallel do num_threads(4)
    do i = 1, 16
      call solve_index(1 + i/3.0_real64)
    end do
  end subroutine

  recursive subroutine solve_index(refractive_index)
    real(real64), intent(in) :: refractive_index
    type(hope_plan) :: plan
    real(real64) :: r(1)
    call expect(hope_plan_create(bare_surface, plan) == HOPE_OK, "a plan")
    call expect(hope_plan_set_number(plan, "layer.2.index", refractive_index) == HOPE_OK, "an index")
    call expect(hope_plan_solve(plan, [1.0_real64], r) == HOPE_OK, "a solve")
    call expect(abs(r(1) - fresnel(refractive_index)) < 1e-14, "Fresnel's R")
    call expect(hope_plan_free(plan) == HOPE_OK, "to free")
  end subroutine

end program
