# Phrasal verbs whose pronoun object stands between the verb and its particle.
classes:
  separable: >
    act_out.v add_on.v add_up.v ask_out.v back_up.v bail_out.v bear_in_mind.v bear_out.v beat_back.v
    beat_down.v beat_out.v beat_up.v beef_up.v bite_off.v black_out.v block_off.v block_out.v blot_out.v
    blow_off.v blow_out.v blow_up.v blurt_out.v board_up.v boil_down.v boot_out.v bottle_up.v box_in.v
    break_down.v break_in.v break_off.v break_open.v break_up.v bring_about.v bring_around.v bring_back.v
    bring_down.v bring_forth.v bring_forward.v bring_home.v bring_in.v bring_off.v bring_on.v bring_out.v
    bring_round.v bring_up.v brush_aside.v brush_off.v build_up.v bump_off.v bundle_up.v burn_down.v
    burn_off.v burn_out.v burn_up.v butter_up.v button_up.v buy_back.v buy_off.v buy_out.v buy_up.v
    call_back.v call_down.v call_forth.v call_in.v call_off.v call_out.v call_up.v calm_down.v cancel_out.v
    carry_away.v carry_off.v carry_on.v carry_out.v carry_over.v carry_through.v carve_out.v carve_up.v
    cash_in.v cast_aside.v cast_away.v cast_off.v cast_out.v chalk_up.v chase_away.v chat_up.v check_off.v
    check_out.v cheer_up.v chew_out.v chew_over.v chew_up.v choke_off.v chop_down.v chop_off.v chop_up.v
    chuck_out.v churn_out.v clean_out.v clean_up.v clear_away.v clear_off.v clear_out.v clear_up.v clog_up.v
    close_down.v close_off.v close_up.v conjure_up.v cook_up.v cool_down.v cool_off.v copy_out.v cordon_off.v
    cough_up.v count_out.v cover_up.v crack_up.v crank_out.v crank_up.v cross_off.v cross_out.v crowd_out.v
    cut_away.v cut_back.v cut_down.v cut_off.v cut_out.v cut_short.v cut_up.v dash_off.v deal_out.v dig_out.v
    dig_up.v dish_out.v dish_up.v divvy_up.v do_in.v do_up.v dole_out.v doll_up.v drag_in.v drag_out.v
    draw_back.v draw_in.v draw_off.v draw_out.v draw_together.v draw_up.v dream_up.v dredge_up.v dress_down.v
    dress_up.v drink_down.v drink_in.v drink_up.v drive_away.v drive_back.v drive_home.v drive_in.v
    drive_off.v drive_out.v drop_off.v drown_out.v drum_out.v drum_up.v dry_out.v dry_up.v eat_away.v eat_up.v
    edit_out.v egg_on.v eke_out.v even_out.v even_up.v farm_out.v fatten_up.v fence_in.v fend_off.v
    ferret_out.v fight_off.v figure_out.v fill_in.v fill_out.v fill_up.v filter_out.v find_out.v finish_off.v
    finish_up.v fire_up.v firm_up.v fit_in.v fit_out.v fix_up.v flag_down.v flatten_out.v flesh_out.v
    flip_over.v fob_off.v fold_up.v follow_up.v force_back.v force_out.v fork_out.v fork_over.v foul_up.v
    freak_out.v freeze_out.v freshen_up.v frighten_away.v frighten_off.v fuck_up.v gather_up.v get_across.v
    get_back.v get_down.v get_out.v give_away.v give_back.v give_off.v give_out.v give_up.v gobble_up.v
    grind_down.v grind_out.v gun_down.v hammer_out.v hand_down.v hand_out.v hand_over.v hang_up.v hash_out.v
    haul_away.v haul_off.v have_in_mind.v have_on.v head_off.v heap_up.v hear_out.v heat_up.v help_out.v
    hem_in.v hire_out.v hold_back.v hold_down.v hold_in.v hold_off.v hold_out.v hold_over.v hold_up.v
    hollow_out.v hook_up.v hose_down.v hunt_down.v hush_up.v iron_out.v jack_up.v jazz_up.v jot_down.v
    keep_away.v keep_back.v keep_company.v keep_down.v keep_in.v keep_out.v keep_up.v kick_in.v kick_off.v
    kick_out.v kick_up.v kill_off.v knock_back.v knock_down.v knock_off.v knock_out.v knock_over.v knock_up.v
    lace_up.v lap_up.v laugh_away.v laugh_off.v lay_aside.v lay_away.v lay_down.v lay_off.v lay_out.v
    lay_to_rest.v lay_up.v lead_astray.v lead_on.v leave_alone.v leave_behind.v leave_out.v let_down.v
    let_go.v let_in.v let_loose.v let_off.v let_out.v lift_up.v light_up.v line_up.v link_up.v live_down.v
    live_out.v liven_up.v load_up.v lock_away.v lock_in.v lock_out.v lock_up.v look_up.v loosen_up.v lop_off.v
    louse_up.v make_out.v make_over.v make_up.v map_out.v mark_down.v mark_off.v mark_out.v mark_up.v
    measure_out.v mess_up.v mete_out.v mix_in.v mix_up.v mop_up.v move_up.v mow_down.v muck_up.v mull_over.v
    nail_down.v narrow_down.v offer_up.v open_up.v pair_off.v palm_off.v parcel_out.v pare_down.v pass_along.v
    pass_around.v pass_off.v pass_on.v pass_out.v pass_over.v pass_up.v patch_up.v pay_back.v pay_off.v
    pay_out.v peel_off.v pep_up.v perk_up.v phase_in.v phase_out.v pick_apart.v pick_off.v pick_out.v
    pick_up.v pile_up.v pin_down.v pin_up.v play_back.v play_down.v play_out.v play_up.v plug_in.v point_out.v
    point_up.v polish_off.v polish_up.v pour_out.v prop_up.v psych_up.v puff_out.v puff_up.v pull_back.v
    pull_down.v pull_in.v pull_off.v pull_out.v pull_over.v pull_together.v pull_up.v punch_out.v push_aside.v
    push_away.v push_back.v push_down.v push_out.v push_through.v push_up.v put_across.v put_aside.v
    put_away.v put_back.v put_down.v put_forward.v put_in.v put_off.v put_on.v put_out.v put_through.v
    put_to_death.v put_to_sleep.v put_together.v put_up.v puzzle_out.v rack_up.v raise_up.v rake_in.v
    rake_up.v rattle_off.v reason_out.v reel_off.v rein_in.v rent_out.v ride_out.v ring_up.v rinse_off.v
    rip_off.v rip_out.v rip_up.v roll_out.v roll_over.v roll_up.v root_out.v rope_in.v rope_off.v rough_out.v
    rough_up.v round_down.v round_off.v round_out.v round_up.v rout_out.v rub_down.v rub_off.v rub_out.v
    rule_out.v run_down.v run_over.v run_up.v salt_away.v save_up.v scale_down.v scale_up.v scare_away.v
    scare_off.v scoop_out.v scoop_up.v scrape_up.v scratch_out.v screen_out.v screw_up.v seal_off.v
    see_through.v.01 see_through.v.03 seek_out.v sell_off.v sell_out.v send_away.v send_back.v send_in.v
    send_off.v send_on.v send_out.v separate_out.v serve_up.v set_apart.v set_aside.v set_back.v set_down.v
    set_forth.v set_free.v set_in_motion.v set_off.v set_on_fire.v set_out.v set_up.v shake_off.v shake_up.v
    shell_out.v shoo_away.v shoot_down.v shore_up.v shout_down.v shout_out.v show_off.v shrug_off.v
    shut_away.v shut_down.v shut_in.v shut_off.v shut_out.v shut_up.v sign_away.v sign_over.v sign_up.v
    single_out.v siphon_off.v size_up.v skim_off.v slice_up.v slip_off.v slip_on.v slow_down.v smoke_out.v
    smooth_out.v smooth_over.v snap_up.v snatch_up.v sniff_out.v snuff_out.v soak_up.v sober_up.v sop_up.v
    sort_out.v sound_out.v speed_up.v spell_out.v spice_up.v spin_off.v spin_out.v spit_out.v split_up.v
    sponge_off.v spread_out.v spruce_up.v square_away.v squeeze_out.v stack_up.v stamp_out.v start_up.v
    stash_away.v stave_off.v step_up.v stick_in.v stick_out.v stick_up.v stir_up.v stop_up.v straighten_out.v
    straighten_up.v stretch_out.v strike_down.v strike_out.v strike_up.v string_along.v string_out.v
    string_up.v strip_down.v suck_in.v suck_up.v sum_up.v swallow_up.v swear_in.v sweep_away.v sweep_up.v
    switch_off.v switch_on.v tack_on.v take_apart.v take_away.v take_back.v take_down.v take_for_granted.v
    take_in.v take_into_account.v take_off.v take_on.v take_out.v take_over.v take_up.v talk_over.v
    tear_apart.v tear_away.v tear_down.v tear_off.v tear_up.v tease_apart.v tell_apart.v tell_off.v thin_out.v
    think_out.v think_over.v think_up.v thrash_out.v throw_away.v throw_back.v throw_in.v throw_off.v
    throw_out.v throw_together.v throw_up.v tick_off.v tide_over.v tidy_up.v tie_down.v tie_in.v tie_up.v
    tighten_up.v tip_off.v tip_over.v tire_out.v tone_down.v tone_up.v top_off.v toss_away.v toss_off.v
    toss_out.v touch_off.v touch_up.v track_down.v trade_in.v trim_down.v trip_up.v trot_out.v try_on.v
    try_out.v tuck_away.v tuck_in.v tune_up.v turn_around.v turn_away.v turn_back.v turn_down.v turn_in.v
    turn_off.v turn_on.v turn_out.v turn_over.v turn_up.v use_up.v usher_in.v vote_down.v vote_in.v wake_up.v
    wall_in.v ward_off.v warm_up.v wash_away.v wash_down.v wash_off.v wash_out.v wash_up.v water_down.v
    wave_off.v wear_away.v wear_down.v wear_out.v weed_out.v weigh_down.v whip_up.v whisk_away.v
    whittle_down.v win_back.v win_over.v wind_up.v wipe_away.v wipe_off.v wipe_out.v wipe_up.v wolf_down.v
    work_in.v work_off.v work_out.v work_over.v work_up.v wrap_up.v wring_out.v write_down.v write_in.v
    write_off.v write_out.v write_up.v zip_up.v
